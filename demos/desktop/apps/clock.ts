import { Actor, Ellipse, Text } from 'troupe-engine';
import { fonts, palette } from '../../shell/index.ts';
import { around, still } from '../art/drawing.ts';
import type { App } from './app.ts';

const SIDE = 190;
const MIDDLE = SIDE / 2;
const hands = [
  { seconds: 43_200, width: 6, length: 40, color: palette.ink },
  { seconds: 3600, width: 4, length: 60, color: palette.ink },
  { seconds: 60, width: 2, length: 66, color: palette.ruby },
];

function addDial(content: Actor): void {
  new Ellipse(content, { ...around(MIDDLE, MIDDLE, 82), fill: 'linear-gradient(#ffe1a8, #b9732a)' });
  new Ellipse(content, { ...around(MIDDLE, MIDDLE, 78), fill: 'linear-gradient(#fffaf0, #e4d8c3)' });
  const numeral = { font: `15px ${fonts.display}`, color: palette.raised, textAlign: 'center' } as const;
  for (let minute = 1; minute <= 60; minute++) {
    const [x, y] = [Math.sin((minute * Math.PI) / 30), -Math.cos((minute * Math.PI) / 30)];
    new Ellipse(content, { ...around(MIDDLE + 72 * x, MIDDLE + 72 * y, minute % 5 ? 0.7 : 1.5), fill: palette.raised });
    if (minute % 5) continue;
    new Text(content, { ...around(MIDDLE + 59 * x, MIDDLE + 59 * y, 10), ...numeral, text: `${minute / 5}` });
  }
}

/** The local time. */
export const clock: App = {
  title: 'Clock',
  size: { width: SIDE, height: SIDE },
  home: { x: 0.95, y: 0.04 },
  icon: { path: 'M22 50a28 28 0 1 0 56 0a28 28 0 1 0-56 0M50 34V51L61 58', colors: ['#62dcf0', '#2f6fe0'] },
  build(content) {
    addDial(new Actor(content, still));
    for (const { seconds, width, length, color } of hands) {
      const arm = new Actor(content, { x: MIDDLE, y: MIDDLE });
      new Actor(arm, {
        x: -width / 2,
        y: -length,
        width,
        height: length + 10,
        cornerRadius: 3,
        backgroundColor: color,
      });
      const turn = () => {
        const now = new Date();
        arm.rotation = (360 * ((now.getHours() * 3600 + now.getMinutes() * 60 + now.getSeconds()) % seconds)) / seconds;
      };
      // A timer keeps the time where an animation would not: while the stage is paused, and under reduced motion.
      const timer = setInterval(turn, 1000);
      arm.on('destroy', () => clearInterval(timer));
      turn();
    }
    new Actor(content, { ...around(MIDDLE, MIDDLE, 4), cornerRadius: 4, backgroundColor: palette.ruby });
  },
};
