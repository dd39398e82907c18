import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FIRST_DEAL, hint, nextWinnable, tapMove } from '../../demos/solitaire/rules/advice.ts';
import { deck, indexOf, LAST_DEAL, shuffled } from '../../demos/solitaire/rules/cards.ts';
import { Game } from '../../demos/solitaire/rules/game.ts';

const code = (card) => indexOf(card) + card.suit[0];
const card = (name) => deck.find((each) => code(each) === name);
const codes = (pile) => pile.cards.map(code).join(' ');
const snapshot = (game) => game.piles.map((pile) => `${pile.hidden}:${codes(pile)}`);

/** A game with only these columns, each written as "hidden cards | open cards". */
function position(...columns) {
  const game = new Game(1);
  for (const pile of game.piles) Object.assign(pile, { cards: [], hidden: 0 });
  for (const [index, text] of columns.entries()) {
    const [hidden, open] = text.split('|').map((part) => part.split(' ').filter(Boolean).map(card));
    Object.assign(game.columns[index], { cards: [...hidden, ...open], hidden: hidden.length });
  }
  return game;
}

test('a deal has columns of one to seven with the last card up, and 24 cards in the stock', () => {
  const { columns, stock } = new Game(5);
  expect(columns.map(({ cards }) => cards.length)).toEqual([1, 2, 3, 4, 5, 6, 7]);
  expect(columns.map(({ hidden }) => hidden)).toEqual([0, 1, 2, 3, 4, 5, 6]);
  expect([stock.cards.length, stock.hidden]).toEqual([24, 24]);
});

test('a number always gives the same deal, and the next number another', () => {
  expect(shuffled(7)).toEqual(shuffled(7));
  expect(shuffled(7)).not.toEqual(shuffled(8));
});

test.each([
  ['a run goes on the next rank of the other colour', '9h', 1, true],
  ['a card does not go on its own colour', '9h', 2, false],
  ['a card does not skip a rank', '8s', 2, false],
  ['a king fills a gap', 'Kc', 6, true],
  ['no other card fills a gap', '10s', 6, false],
  ['a hidden card stays', 'Kd', 6, false],
])('%s', (_, name, column, allowed) => {
  const game = position('Kd | 9h 8s', '| 10s', '| 10d', '2c | Kc');
  expect(game.play({ card: card(name), to: game.columns[column] })).toBe(allowed);
  expect(game.moves).toBe(allowed ? 1 : 0);
});

test('a run moves whole, and the card under it turns up', () => {
  const game = position('3c Kd | 9h 8s', '| 10s');
  game.play(tapMove(game, card('9h')));
  expect(snapshot(game).slice(6, 8)).toEqual(['1:3c Kd', '0:10s 9h 8s']);
});

test('a foundation takes its own suit from the ace up, one uncovered card at a time', () => {
  const game = position('| 2h As', '| Ah', '| 3h');
  const [spades, hearts] = game.foundations;
  const tries = [
    ['As', hearts],
    ['Ah', hearts],
    ['3h', hearts],
    ['2h', hearts],
    ['As', spades],
    ['2h', hearts],
  ];
  expect(tries.map(([name, to]) => game.play({ card: card(name), to }))).toEqual([
    false,
    true,
    false,
    false,
    true,
    true,
  ]);
});

test('the stock comes round in the same order', () => {
  const game = new Game(3);
  const before = snapshot(game);
  for (let draw = 0; draw < 25; draw++) game.play('draw');
  expect(snapshot(game)).toEqual(before);
});

test('any play keeps all 52 cards, and undo retraces it', () => {
  const taps = fc.array(fc.option(fc.constantFrom(...deck)), { minLength: 150, maxLength: 300 });
  fc.assert(
    fc.property(fc.integer({ min: 1, max: LAST_DEAL }), taps, (deal, tapped) => {
      const game = new Game(deal);
      const past = [];
      for (const each of tapped) {
        const [before, move] = [snapshot(game), each ? tapMove(game, each) : 'draw'];
        if (move && game.play(move)) past.push(before);
      }
      expect(game.piles.flatMap(({ cards }) => cards.map(code)).sort()).toEqual(deck.map(code).sort());
      while (game.undo()) expect(snapshot(game)).toEqual(past.pop());
      expect(past).toEqual([]);
    }),
    { numRuns: 20, seed: 1 },
  );
});

test('a game does not finish by itself while a column hides a card', () => {
  expect(position('2s | As').finishOne()).toBe(false);
});

test.each([FIRST_DEAL, nextWinnable(FIRST_DEAL), nextWinnable(LAST_DEAL)])(
  'deal %i is won by legal moves alone',
  (deal) => {
    const game = new Game(deal);
    for (let move = hint(game); move; move = hint(game)) expect(game.play(move)).toBe(true);
    expect(game.foundations.map(({ cards }) => cards.map(code))).toEqual(
      [0, 13, 26, 39].map((at) => deck.slice(at, at + 13).map(code)),
    );
  },
);
