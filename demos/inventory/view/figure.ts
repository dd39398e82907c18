import { Actor, Ellipse, LayoutManager, type Size } from 'troupe-engine';
import { fonts, palette } from '../../shell/index.ts';
import { itemArt } from '../art/icons.ts';
import { FIGURE, heroArt } from '../art/scenery.ts';
import type { Slot } from '../rules/items.ts';
import { type Context, follow, followSlot } from './context.ts';
import { fill, label } from './parts.ts';

/** The square that each slot's gear takes on the hero's drawing, in the order in which they overlap. */
const FITTINGS: Record<Slot, [x: number, y: number, size: number]> = {
  feet: [54, 218, 92],
  body: [42, 72, 116],
  charm: [84, 94, 32],
  head: [58, 18, 84],
  shield: [112, 128, 88],
  weapon: [-24, 60, 140],
};

/** Fits the hero into any room, in proportion. Children that are named after slots go where those are worn. */
class OutfitLayout extends LayoutManager {
  override measure() {
    return { min: 0, natural: 0 };
  }

  override arrange(_container: Actor, children: Actor[], room: Size) {
    const zoom = Math.min(room.width / (FIGURE.width + 40), room.height / FIGURE.height);
    const [left, top] = [(room.width - FIGURE.width * zoom) / 2, room.height - FIGURE.height * zoom];
    return children.map(({ name }) => {
      const [x, y, size] = FITTINGS[name as Slot] ?? [0, 0];
      const [width, height] = size ? [size, size] : [FIGURE.width, FIGURE.height];
      return { x: left + x * zoom, y: top + y * zoom, width: width * zoom, height: height * zoom };
    });
  }
}

/** The hero, who wears the gear and flinches at a blow. Its first child is the hero's own drawing. */
export function buildFigure({ game }: Context, parent: Actor): Actor {
  const figure = new Actor(parent, { ...fill, layout: new OutfitLayout(), pivot: [0.5, 1] });
  const hero = new Actor(figure, fill);
  const light = {
    fill: `radial-gradient(closest-side, ${palette.amber}cc, transparent)`,
    stroke: `${palette.amber}70`,
  };
  new Ellipse(hero, { ...light, offscreenRedirect: 'always', x: '4%', y: '87%', width: '92%', height: '12%' });
  new Actor(hero, { width: '100%', height: '100%', content: heroArt });
  for (const name of Object.keys(FITTINGS) as Slot[]) {
    const gear = new Actor(figure, { ...fill, name, pivot: [0.5, 0.5] });
    if (name === 'weapon') gear.set({ pivot: [0.5, 0.82], rotation: -14 });
    followSlot(game, gear, name, (item) => {
      gear.content = item ? itemArt(item.kind, item.material, 'worn') : null;
      gear.animate({ scale: 1, opacity: 1 }, { from: { scale: 1.5, opacity: 0 }, duration: 350 });
    });
  }
  follow(game, figure, (deed) => {
    if (deed?.type !== 'fought') return;
    figure.animate({ translationX: [0, -10, 7, -3, 0] }, { duration: 360 });
    const wound = label(figure, `−${deed.wound}`, { font: `bold 34px ${fonts.display}` });
    wound.set({
      outline: { width: 2, color: palette.ink },
      textGradient: `linear-gradient(#ffd0c8 25%, ${palette.ruby} 70%)`,
    });
    wound.set({ ignoreLayout: true, textDirection: 'ltr', x: figure.width * 0.66, y: figure.height * 0.25 });
    wound.animate({ translationY: -50, opacity: [1, 1, 0] }, { duration: 1100 }).on('stopped', () => wound.destroy());
  });
  return figure;
}
