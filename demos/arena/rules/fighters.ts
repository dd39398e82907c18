// Who fights. Places are points on the ground, in metres from the arena's middle, and times are seconds.
import { Vector2 } from 'three';
import { palette } from '../../shell/palette.ts';

export const ARENA_RADIUS = 12;

/** What all fighters of a kind share. */
export interface Kind {
  color: string;
  radius: number;
  maxHealth: number;
  speed: number;
  damage: number;
  /** The time between two attacks. */
  reload: number;
}

export const HERO: Kind = { color: palette.amber, radius: 0.6, maxHealth: 100, speed: 6, damage: 11, reload: 0.45 };
const IMP: Kind = { color: palette.ruby, radius: 0.5, maxHealth: 28, speed: 3, damage: 5, reload: 0.9 };
const SLIME: Kind = { color: palette.emerald, radius: 0.7, maxHealth: 50, speed: 1.9, damage: 8, reload: 1.1 };
const OGRE: Kind = { color: palette.amethyst, radius: 1.1, maxHealth: 130, speed: 1.3, damage: 18, reload: 1.6 };

const MONSTERS = [SLIME, IMP, SLIME, OGRE, IMP];
const NAMES = ['Gloop', 'Snip', 'Mossy', 'Old Grum', 'Zig', 'Pudding', 'Nettle', 'Dollop', 'Big Murk', 'Flick'];

let lastId = 0;

/** The hero or a monster. */
export class Fighter {
  readonly id = ++lastId;
  readonly facing = new Vector2(0, 1);
  health: number;
  /** The game's time from which it can attack again. */
  attacksAt = 0;
  hitCount = 0;
  hurtAt = Number.NEGATIVE_INFINITY;

  constructor(
    readonly name: string,
    readonly kind: Kind,
    readonly place = new Vector2(),
  ) {
    this.health = kind.maxHealth;
  }

  /** Turns to a point and moves toward it, but neither past it nor out of the arena. */
  approach(goal: Vector2, distance: number): void {
    const way = goal.clone().sub(this.place);
    if (way.length() < 0.001) return;
    this.facing.copy(way).normalize();
    this.place.add(way.clampLength(0, distance)).clampLength(0, ARENA_RADIUS - this.kind.radius);
  }
}

/** The monsters of a wave, around the rim. Each wave has two more than the last. */
export function createWave(wave: number): Fighter[] {
  const count = 3 + 2 * wave;
  return Array.from({ length: count }, (_, index) => {
    const angle = wave + (2 * Math.PI * index) / count;
    const place = new Vector2(Math.cos(angle), Math.sin(angle)).setLength(ARENA_RADIUS - 1.5);
    return new Fighter(NAMES[index % NAMES.length], MONSTERS[index % MONSTERS.length], place);
  });
}
