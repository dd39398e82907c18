import { Actor, createStage, ImageContent, Text } from 'troupe-engine';
import { palette } from '../../../../demos/shell/palette.ts';
import type { Contestant } from '../../scenario.ts';
import { card, cards, drawIcons, icon, label, motion, view } from './cards.ts';

export default async function create(_: unknown, canvas: HTMLCanvasElement): Promise<Contestant> {
  const { width, height } = canvas;
  const stage = await createStage({ canvas, width, height, backgroundColor: palette.ink, clock: 'manual' });
  const list = new Actor(new Actor(stage, { ...view, clipToAllocation: true }));
  const icons = drawIcons().map((source) => new ImageContent({ source }));
  const style = { width: card.width, height: card.height, cornerRadius: card.radius, backgroundColor: card.color };
  const font = `${label.size}px "${label.family}"`;
  for (const { x, y, text, icon: index } of cards()) {
    const actor = new Actor(list, { x, y, ...style });
    new Actor(actor, { x: icon.x, y: icon.y, content: icons[index] });
    new Text(actor, { x: label.x, y: label.y, text, font, color: label.color });
  }
  const timing = { duration: motion.duration, easing: 'linear', repeat: Infinity, autoReverse: true } as const;
  list.animate({ y: -motion.distance }, timing);
  return { frame: (ms) => stage.tick(ms), phases: () => stage.stats.phases };
}
