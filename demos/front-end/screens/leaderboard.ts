import type { Actor, Text } from 'troupe-engine';
import { Button, Label, ListView, stylePart } from 'troupe-engine/widgets';
import type { FrontEnd } from '../front-end.ts';
import { grow, row, styledText } from '../parts.ts';

const PLAYERS = 1_000_000;
const OWN_RANK = 48_213;
const FIRST = ['Ash', 'Bright', 'Cinder', 'Dusk', 'Ember', 'Frost', 'Glow', 'Hollow', 'Iron', 'Moss', 'Night'];
const LAST = [
  'wing',
  'fox',
  'blade',
  'song',
  'root',
  'spark',
  'walker',
  'thorn',
  'moth',
  'fang',
  'light',
  'step',
  'owl',
];

// The players are made up from their ranks, so no list of a million exists.
const nameAt = (index: number) => FIRST[(index * 7) % FIRST.length] + LAST[(index * 5) % LAST.length];
const scoreAt = (index: number) => Math.round(9_000_000 / (index + 1) ** 0.4);

/** A million players, of whom only those in view have actors. */
export function buildLeaderboard(body: Actor, { profile }: FrontEnd, header: Actor): void {
  const list = new ListView(body, {
    ...grow,
    accessibleName: 'Best players',
    count: PLAYERS,
    itemSize: 40,
    gap: 4,
    paddingRight: 16,
    create(parent) {
      const line = stylePart(row(parent), 'game-row');
      styledText(line, 'note', { width: 72 });
      new Label(line, { ...grow, wrap: false, ellipsize: 'end' });
      styledText(line, 'gold');
      return line;
    },
    bind(line, index) {
      const [rank, name, score] = line.children as Text[];
      const isOwn = index + 1 === OWN_RANK;
      rank.text = (index + 1).toLocaleString('en');
      name.text = isOwn ? `★ ${profile.name}` : nameAt(index);
      score.text = scoreAt(index).toLocaleString('en');
    },
  });
  new Button(header, { text: 'Me', accessibleName: 'Find me', variant: 'primary' }).on('clicked', () =>
    list.scrollToIndex(OWN_RANK - 1, { align: 'center', duration: 600 }),
  );
}
