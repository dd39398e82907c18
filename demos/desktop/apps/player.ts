import { Actor, BoxLayout, ClickAction, Ellipse, Shape, Text } from 'troupe-engine';
import { fonts, palette } from '../../shell/index.ts';
import { around, glyph, scatter, still } from '../art/drawing.ts';
import { addDusk } from '../art/scenery.ts';
import type { App } from './app.ts';

const BARS = 30;

const SHEEN = 'repeating-conic-gradient(#0b0b14 0 25deg, #454866 65deg, #0b0b14 105deg 180deg)';

function addRecord(content: Actor): Actor {
  const record = new Ellipse(content, { ...around(110, 62, 44), ...still, fill: SHEEN, pivot: [0.5, 0.5] });
  for (let groove = 39; groove > 18; groove -= 5)
    new Ellipse(record, { ...around(44, 44, groove), stroke: '#ffffff14' });
  new Ellipse(record, { ...around(44, 44, 15), fill: `linear-gradient(135deg, ${palette.amber}, ${palette.ruby})` });
  new Ellipse(record, { ...around(44, 44, 2), fill: palette.ink });
  return record;
}

function addSpectrum(content: Actor) {
  const layout = new BoxLayout({ spacing: 4 });
  const spectrum = new Actor(content, { x: 18, y: 124, width: 314, height: 56, layout });
  return Array.from({ length: BARS }, (_, index) => {
    const backgroundColor = `hsl(${(400 - index * 5) % 360} 90% 66%)`;
    const scaleY = 0.45 + 0.55 * scatter(index);
    const bar = new Actor(spectrum, { xExpand: true, backgroundColor, cornerRadius: 3, pivot: [0, 1], scaleY });
    const duration = 380 + 600 * scatter(index + 0.5);
    return bar.animate({ scaleY: 0.15 }, { duration, easing: 'ease-in-out-sine', repeat: Infinity, autoReverse: true });
  });
}

/** A silent record player. */
export const player: App = {
  title: 'Player',
  size: { width: 350, height: 198 },
  home: { x: 0.2, y: 0.99 },
  icon: {
    path: 'M41 68V31L71 25V62M41 68a7 7 0 1 0-14 0a7 7 0 1 0 14 0M71 62a7 7 0 1 0-14 0a7 7 0 1 0 14 0',
    colors: ['#ff8a8a', '#d92d63'],
  },
  build(content) {
    const record = addRecord(content);
    addDusk(content, { width: 96, height: 96 }).set({ x: 18, y: 14, cornerRadius: 6 });
    new Text(content, { x: 170, y: 12, text: 'Last Light', font: `22px ${fonts.display}`, color: palette.text });
    new Text(content, {
      x: 170,
      y: 42,
      text: 'Side A, without sound',
      font: `13px ${fonts.body}`,
      color: palette.muted,
    });
    const spin = record.animate({ rotation: 360 }, { duration: 3600, easing: 'linear', repeat: Infinity });
    const motions = [spin, ...addSpectrum(content)];
    const paths = { Pause: 'M40 34V66M60 34V66', Play: 'M40 33V67L68 50Z' };
    const round = { width: 40, height: 40, cornerRadius: 20, backgroundColor: palette.amber };
    const button = new Actor(content, { x: 170, y: 70, ...round, role: 'button', cursor: 'pointer' });
    const sign = new Shape(button, { ...glyph, width: 40, stroke: palette.ink });
    const offer = (name: keyof typeof paths) => {
      button.accessibleName = name;
      sign.path = paths[name];
    };
    offer('Pause');
    button.addAction(new ClickAction()).on('clicked', () => {
      const pausing = button.accessibleName === 'Pause';
      for (const motion of motions) motion[pausing ? 'pause' : 'play']();
      offer(pausing ? 'Play' : 'Pause');
    });
  },
};
