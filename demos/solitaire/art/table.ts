import type { CanvasContent } from 'troupe-engine';
import { fonts } from '../../shell/palette.ts';
import { suits } from '../rules/cards.ts';
import type { Pile } from '../rules/game.ts';
import { cardShaped, drawPlate } from './cards.ts';
import { drawSuit, fillPath } from './suits.ts';

const CHALK = '#5ba592';

/** Baize under a lamp. */
export const BAIZE = 'radial-gradient(84% 88% at 50% 34%, #17806a, #0e554d, #0a1c26)';

/** The mark on the table where a pile lies, with a sign of what goes there. */
export function createMark({ kind, index }: Pile): CanvasContent {
  return cardShaped((context) => {
    drawPlate(context, 2, '#03201c40', '#8fe0c850');
    if (kind === 'foundation') drawSuit(context, suits[index], CHALK, 0, 0, 44);
    if (kind === 'column') {
      Object.assign(context, { fillStyle: CHALK, font: `44px ${fonts.display}`, textAlign: 'center' });
      context.fillText('K', 0, 16);
    }
    if (kind === 'stock') fillPath(context, CHALK, 'M0-22A22 22 0 1 0 22 0H16A16 16 0 1 1 0-16V-9L14-19L0-29Z');
  });
}
