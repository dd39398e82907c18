import { palette } from '../../shell/palette.ts';
import type { Game } from './game.ts';

/** Something that the hero can do, and must then wait for. */
export interface Ability {
  name: string;
  key: string;
  color: string;
  /** SVG path data, in a box of 24 by 24. */
  icon: string;
  /** In seconds. */
  cooldown: number;
  /** The radius of the ring that it sends over the ground, in metres. */
  reach: number;
  apply(game: Game): void;
}

export const ABILITIES: readonly Ability[] = [
  {
    name: 'Nova',
    key: '1',
    color: palette.amber,
    icon: 'M12 0l2.2 6.7 6.3-3.2-3.2 6.3L24 12l-6.7 2.2 3.2 6.3-6.3-3.2L12 24l-2.2-6.7-6.3 3.2 3.2-6.3L0 12l6.7-2.2-3.2-6.3 6.3 3.2z',
    cooldown: 6,
    reach: 5.5,
    apply(game) {
      const near = game.monsters.filter(({ place }) => place.distanceTo(game.hero.place) < this.reach);
      for (const monster of near) game.changeHealth(monster, -game.roll(30));
    },
  },
  {
    name: 'Dash',
    key: '2',
    color: palette.turquoise,
    icon: 'M1 4h5l7 8-7 8H1l7-8zM11 4h5l7 8-7 8h-5l7-8z',
    cooldown: 3,
    reach: 2,
    apply(game) {
      game.dashEndsAt = game.time + 0.22;
    },
  },
  {
    name: 'Mend',
    key: '3',
    color: palette.emerald,
    icon: 'M8.5 2h7v6.5H22v7h-6.5V22h-7v-6.5H2v-7h6.5z',
    cooldown: 12,
    reach: 2.5,
    apply: (game) => game.changeHealth(game.hero, 35),
  },
];
