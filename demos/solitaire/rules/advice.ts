import { type Card, LAST_DEAL } from './cards.ts';
import { Game, type Move, type Pile } from './game.ts';

/** The deal that a visitor meets first. Following the hints wins it. */
export const FIRST_DEAL = 1271;

/** Where a tap sends a card: home if it can go, else to the next column on its right that takes it. */
export function tapMove(game: Game, card: Card): Move | undefined {
  const from = game.pileOf(card);
  const start = from.kind === 'column' ? from.index : 0;
  const targets = [game.foundationOf(card), ...game.columns.slice(start), ...game.columns.slice(0, start)];
  return targets.map((to) => ({ card, to })).find((move) => game.allows(move));
}

/** A move that makes progress, chosen without a look at what the columns hide; none if it sees no such move. */
export function hint(game: Game): Move | undefined {
  const { stock, waste, columns } = game;
  const deepestFirst = columns.toSorted((a, b) => b.hidden - a.hidden);
  // A king that has a column to itself would only wander between empty ones.
  const settled = ({ cards, hidden }: Pile) => hidden === 0 && cards[0]?.rank === 13;
  const runs = deepestFirst.flatMap((pile) => (settled(pile) ? [] : pile.cards.slice(pile.hidden, pile.hidden + 1)));
  const tops = deepestFirst.flatMap(({ cards }) => cards.slice(-1));
  const move = [
    ...runs.map((card) => tapMove(game, card)),
    ...tops.map((card) => ({ card, to: game.foundationOf(card) })),
    ...waste.cards.slice(-1).map((card) => tapMove(game, card)),
  ].find((each) => each && game.allows(each));
  if (move) return move;
  const wanted = (card: Card) => game.piles.some((pile) => game.fits(card, pile));
  return [...stock.cards, ...waste.cards].some(wanted) ? 'draw' : undefined;
}

/** Whether following the hints wins a deal. Many that they lose can be won by better play. */
function hintsWin(deal: number): boolean {
  const game = new Game(deal);
  for (let move = hint(game); move && !game.decided; move = hint(game)) game.play(move);
  return game.decided;
}

/** The next deal after this one that is known to be winnable. */
export function nextWinnable(deal: number): number {
  let next = deal;
  do next = (next % LAST_DEAL) + 1;
  while (!hintsWin(next));
  return next;
}
