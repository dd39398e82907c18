// PixiJS's text scenes. troupe-labels.ts has the same ones, in the same order.
import { BitmapFont, BitmapText, Container, Sprite, TextStyle, Texture } from 'pixi.js';
import { gsap, takeGsapClock } from '../../gsap.ts';
import type { SceneOptions } from './index.ts';
import {
  CARD_COLUMNS,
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
import { addSprite, frames } from './pixi-sheet.ts';
import { canvas, createEmitter, LIFETIME } from './sprites.ts';

/** PixiJS measures a font by its ink and Troupe by its line box, so its baseline lies this much higher in a label. */
const BASELINE_GAP = 2;

BitmapFont.install({
  name: 'label',
  style: { fontFamily: font.family, fontSize: font.size, fill: font.color },
  chars: [[' ', '~']],
});

/** The labels share one style, which spares each of them a `TextStyle` of its own. */
const style = new TextStyle({ fontFamily: 'label', fontSize: font.size, fill: 'white' });

function addLabel(parent: Container, x: number, y: number, text = ''): BitmapText {
  const label = new BitmapText({ text, style });
  label.position.set(x, y + BASELINE_GAP);
  return parent.addChild(label);
}

export function counters(stage: Container, { count }: SceneOptions) {
  const labels = grid(count, 12).map(({ x, y }) => addLabel(stage, x, y));
  return () => {
    for (const label of labels) label.text = digits(6);
  };
}

/** PixiJS has no layout, so the cards' places are worked out once, beforehand. */
export function openScreen(stage: Container, { count }: SceneOptions) {
  const cells = grid(count, CARD_COLUMNS);
  let screen: Container | undefined;
  return (frame: number) => {
    screen?.destroy({ children: true });
    screen = stage.addChild(new Container());
    for (let i = 0; i < count; i++) {
      const box = screen.addChild(new Container());
      box.position.copyFrom(cells[i]);
      const background = box.addChild(new Sprite(Texture.WHITE));
      background.setSize(card.width, card.height);
      background.tint = card.color;
      addSprite(box, { x: cardIcon.x, y: cardIcon.y, frame: (i + frame) % frames.length });
      addLabel(box, cardLabel.x, cardLabel.y, cardText());
    }
  };
}

export function shortLived(stage: Container, { perFrame }: SceneOptions) {
  const advanceTweens = takeGsapClock();
  const emit = createEmitter(
    perFrame,
    (from, to) => {
      const label = addLabel(stage, from.x, from.y, digits(4));
      const tween = gsap.to(label, { y: to.y + BASELINE_GAP, alpha: 0, duration: LIFETIME / 1000, ease: 'none' });
      return { label, tween };
    },
    ({ label, tween }) => {
      tween.kill();
      label.destroy();
    },
  );
  return (_frame: number, ms: number) => {
    emit();
    advanceTweens(ms);
  };
}

export function sentences(stage: Container, { count }: SceneOptions) {
  const labels = grid(count, 3).map(({ x, y }) => addLabel(stage, x, y));
  return () => {
    for (const label of labels) label.text = sentence();
  };
}

/** The rows that are out of view are hidden by hand, so PixiJS neither measures nor draws their labels. */
export function rows(stage: Container, { count }: SceneOptions) {
  const table = stage.addChild(new Container({ isRenderGroup: true }));
  for (let index = 0; index < count; index++) {
    const row = table.addChild(new Container());
    row.y = index * font.lineHeight;
    for (const { x, text } of rowCells(index)) addLabel(row, x, 0, text);
  }
  return (frame: number) => {
    table.y = -frame * SCROLL_STEP;
    for (const row of table.children)
      row.visible = row.y + table.y > -font.lineHeight && row.y + table.y < canvas.height;
  };
}
