import { CanvasContent } from 'troupe-engine';
import { fonts } from '../../shell/palette.ts';
import { type Card, deck, indexOf, isRed } from '../rules/cards.ts';
import { drawFigure } from './courts.ts';
import { type Context, drawSuit, fillPath, inks } from './suits.ts';

/** A card's height over its width. */
export const ASPECT = 1.4;

/** A card's corner radius over its width. */
export const ROUNDING = 0.08;

/** Below this width in pixels, one big sign reads better than pips. */
const SMALL = 76;

/** For each rank, the heights of the pips in the two side files and in the middle one. */
const PIPS: Record<number, [sides: number[], middle: number[]]> = {
  2: [[], [-36, 36]],
  3: [[], [-36, 0, 36]],
  4: [[-36, 36], []],
  5: [[-36, 36], [0]],
  6: [[-36, 0, 36], []],
  7: [[-36, 0, 36], [-18]],
  8: [
    [-36, 0, 36],
    [-18, 18],
  ],
  9: [[-36, -12, 12, 36], [0]],
  10: [
    [-36, -12, 12, 36],
    [-24, 24],
  ],
};

/** A card that is drawn 100 by 140 around the origin, and is sharp at any size: a canvas is drawn once for each. */
export function cardShaped(draw: (context: Context, small: boolean) => void): CanvasContent {
  return new CanvasContent({
    draw({ context, width, height }) {
      context.save();
      context.translate(width / 2, height / 2);
      context.scale(width / 100, height / 140);
      draw(context, width < SMALL);
      context.restore();
    },
  });
}

/** Fills and outlines the card's shape, `inset` from its edge. */
export function drawPlate(context: Context, inset: number, fill: string | CanvasGradient, edge: string): void {
  context.beginPath();
  context.roundRect(inset - 50, inset - 70, 100 - 2 * inset, 140 - 2 * inset, Math.max(3, 100 * ROUNDING - inset));
  Object.assign(context, { fillStyle: fill, strokeStyle: edge, lineWidth: 1.2 });
  context.fill();
  context.stroke();
}

function drawIndex(context: Context, card: Card, color: string, x: number, baseline: number, size: number): void {
  Object.assign(context, { fillStyle: color, font: `700 ${size}px ${fonts.display}`, textAlign: 'center' });
  context.fillText(indexOf(card), x, baseline, size * 0.98);
}

function drawSmallFace(context: Context, card: Card, color: string): void {
  drawIndex(context, card, color, -24, -32, 42);
  drawSuit(context, card.suit, color, 27, -47, 31);
  if (card.rank <= 10) {
    drawSuit(context, card.suit, color, 0, 22, 66);
    return;
  }
  context.translate(0, 63);
  context.scale(1.62, 1.62);
  drawFigure(context, card);
}

function drawFace(context: Context, card: Card, color: string): void {
  const { rank, suit } = card;
  // The sign opposite the index is what shows of a card in a column.
  for (const _end of ['top', 'bottom']) {
    drawIndex(context, card, color, -36, -49, 20);
    drawSuit(context, suit, color, 37, -56, 14);
    if (rank > 10) {
      fillPath(context, '#f3e6c6', 'M-33 0V-20Q-33-54 0-54Q33-54 33-20V0Z');
      drawFigure(context, card);
      fillPath(context, inks.gold, 'M-33-1H33V1H-33Z');
    }
    context.rotate(Math.PI);
  }
  if (rank === 1) {
    drawSunburst(context, 31, 39);
    drawSuit(context, suit, color, 0, 0, 42);
  }
  const [sides, middle] = PIPS[rank] ?? [[], []];
  const pip = (x: number, y: number) => drawSuit(context, suit, color, x, y * 0.93, y > 0 ? -20 : 20);
  for (const y of sides) for (const x of [-20, 20]) pip(x, y);
  for (const y of middle) pip(0, y);
}

function drawSunburst(context: Context, inner: number, outer: number): void {
  for (let ray = 0; ray < 32; ray++) {
    fillPath(context, inks.gold, `M-1.1 ${inner}H1.1L0 ${ray % 2 ? (inner + outer) / 2 : outer}Z`);
    context.rotate(Math.PI / 16);
  }
}

function drawBack(context: Context): void {
  const dusk = context.createLinearGradient(-50, -70, 50, 70);
  dusk.addColorStop(0, '#4a3aa0');
  dusk.addColorStop(1, '#1c1c52');
  drawPlate(context, 0.6, inks.paper, '#8d8672');
  drawPlate(context, 4, dusk, '#1c1c52');
  drawPlate(context, 8, '#0000', inks.gold);
  for (let row = -6; row <= 6; row++) {
    for (let column = -4; column <= 4; column++) {
      const [x, y] = [column * 8.5, row * 9];
      if ((row + column) % 2 === 0 && Math.hypot(x, y) > 33) drawSuit(context, 'diamonds', '#e2a23b70', x, y, 8);
    }
  }
  drawSunburst(context, 17, 31);
  fillPath(context, inks.gold, 'M0-14Q2-2 14 0Q2 2 0 14Q-2 2-14 0Q-2-2 0-14Z');
}

/** The pictures of a deck. Any number of actors can share them. */
export class DeckArt {
  readonly back = cardShaped(drawBack);
  private readonly faces = new Map(
    deck.map((card) => [
      card,
      cardShaped((context, small) => {
        drawPlate(context, 0.6, inks.paper, '#8d8672');
        (small ? drawSmallFace : drawFace)(context, card, isRed(card) ? inks.red : inks.black);
      }),
    ]),
  );

  face(card: Card): CanvasContent {
    return this.faces.get(card) as CanvasContent;
  }
}
