// What happens in each step of the game.
import type { Fighter } from './fighters.ts';
import type { Game } from './game.ts';

const BOLT_RANGE = 8;
const BOLT_SPEED = 16;
const DASH_SPEED = 24;

export function moveHero(game: Game, seconds: number): void {
  const { hero, steering } = game;
  const isDashing = game.time < game.dashEndsAt;
  const distance = seconds * (isDashing ? DASH_SPEED : hero.kind.speed);
  if (isDashing || steering.length() > 0) {
    game.destination = null;
    const way = steering.length() > 0 ? steering : hero.facing;
    hero.approach(hero.place.clone().addScaledVector(way, distance), distance);
  } else if (game.destination) {
    hero.approach(game.destination, distance);
    if (hero.place.distanceTo(game.destination) < 0.01) game.destination = null;
  }
}

/** The room between two fighters, which is negative if they overlap. */
const gap = (a: Fighter, b: Fighter) => a.place.distanceTo(b.place) - a.kind.radius - b.kind.radius;

/** Each monster walks up to the hero, bites him, and keeps out of the others. */
export function moveMonsters(game: Game, seconds: number): void {
  const { hero, monsters, time } = game;
  for (const monster of monsters) {
    const { kind, place } = monster;
    if (gap(monster, hero) > 0.2) monster.approach(hero.place, kind.speed * seconds);
    else if (time >= monster.attacksAt) {
      monster.attacksAt = time + kind.reload;
      game.changeHealth(hero, -game.roll(kind.damage));
    }
    for (const other of monsters) {
      const overlap = other === monster ? 0 : -gap(monster, other);
      if (overlap > 0) place.addScaledVector(place.clone().sub(other.place).normalize(), overlap / 2);
    }
  }
}

/** The hero shoots at the nearest monster in range. */
export function shoot({ hero, monsters, bolts, time }: Game): void {
  if (time < hero.attacksAt) return;
  const [target] = monsters.toSorted((a, b) => gap(a, hero) - gap(b, hero));
  if (gap(target, hero) > BOLT_RANGE) return;
  hero.attacksAt = time + hero.kind.reload;
  bolts.push({ place: hero.place.clone(), target });
}

export function moveBolts(game: Game, seconds: number): void {
  game.bolts = game.bolts.filter(({ place, target }) => {
    const way = target.place.clone().sub(place);
    place.add(way.clampLength(0, BOLT_SPEED * seconds));
    const hasHit = place.distanceTo(target.place) < target.kind.radius;
    if (hasHit) game.changeHealth(target, -game.roll(game.hero.kind.damage));
    return !hasHit;
  });
}
