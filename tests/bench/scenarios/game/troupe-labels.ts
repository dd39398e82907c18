// Troupe's text scenes. pixi-labels.ts has the same ones, in the same order.
import { Actor, BoxLayout, FlowLayout, ScrollActor, type Stage, Text } from 'troupe-engine';
import type { SceneOptions } from './index.ts';
import {
  CARD_GAP,
  card,
  cardIcon,
  cardLabel,
  cardText,
  digits,
  font,
  grid,
  rowCells,
  SCROLL_STEP,
  sentence,
} from './labels.ts';
import { canvas, createEmitter, LIFETIME } from './sprites.ts';
import { frames } from './troupe-sheet.ts';

const cssFont = `${font.size}px "${font.family}"`;

const addLabel = (parent: Actor, x: number, y: number, text = '') =>
  new Text(parent, { x, y, text, font: cssFont, color: font.color });

export function counters(stage: Stage, { count }: SceneOptions) {
  const labels = grid(count, 12).map(({ x, y }) => addLabel(stage, x, y));
  return () => {
    for (const label of labels) label.text = digits(6);
  };
}

export function openScreen(stage: Stage, { count }: SceneOptions) {
  let screen: Actor | undefined;
  return (frame: number) => {
    screen?.destroy();
    const layout = new FlowLayout({ columnSpacing: CARD_GAP, rowSpacing: CARD_GAP, snapToGrid: false });
    screen = new Actor(stage, { width: canvas.width, layout });
    for (let i = 0; i < count; i++) {
      const box = new Actor(screen, { width: card.width, height: card.height, backgroundColor: card.color });
      new Actor(box, { x: cardIcon.x, y: cardIcon.y, content: frames[(i + frame) % frames.length] });
      addLabel(box, cardLabel.x, cardLabel.y, cardText());
    }
  };
}

export function shortLived(stage: Stage, { perFrame }: SceneOptions) {
  const timing = { duration: LIFETIME, easing: 'linear' } as const;
  return createEmitter(
    perFrame,
    (from, to) => {
      const label = addLabel(stage, from.x, from.y, digits(4));
      label.animate({ y: to.y, opacity: 0 }, timing);
      return label;
    },
    (label) => label.destroy(),
  );
}

export function sentences(stage: Stage, { count }: SceneOptions) {
  const labels = grid(count, 3).map(({ x, y }) => addLabel(stage, x, y));
  return () => {
    for (const label of labels) label.text = sentence();
  };
}

export function rows(stage: Stage, { count }: SceneOptions) {
  const table = new ScrollActor(stage, { ...canvas, layout: new BoxLayout({ orientation: 'vertical' }) });
  for (let index = 0; index < count; index++) {
    const row = new Actor(table, { xExpand: true });
    for (const { x, text } of rowCells(index)) addLabel(row, x, 0, text);
  }
  return (frame: number) => {
    table.scrollY = frame * SCROLL_STEP;
  };
}
