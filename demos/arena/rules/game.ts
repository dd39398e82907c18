import { MathUtils, Vector2 } from 'three';
import type { Ability } from './abilities.ts';
import { createWave, Fighter, HERO } from './fighters.ts';
import { moveBolts, moveHero, moveMonsters, shoot } from './moves.ts';

/** A loss or a gain of health, which is shown for a moment. */
export interface Hit {
  id: number;
  target: Fighter;
  amount: number;
  /** How many hits its target had before. */
  ordinal: number;
  time: number;
}

/** For how long a hit is kept, in seconds. */
const HIT_LIFE = 0.55;

/** The state of a game. It tells its listeners of events, such as a hit, and never of mere movement. */
export class Game {
  phase: 'ready' | 'playing' | 'paused' | 'over' = 'ready';
  /** The seconds that have been played. */
  time = 0;
  wave = 1;
  score = 0;
  hero = new Fighter('You', HERO);
  monsters = createWave(1);
  bolts: { place: Vector2; target: Fighter }[] = [];
  hits: Hit[] = [];
  /** The time at which each ability was last cast. */
  readonly casts = new Map<Ability, number>();
  /** The way that the keys point. */
  readonly steering = new Vector2();
  destination: Vector2 | null = null;
  dashEndsAt = 0;
  /** It goes up at each event. */
  revision = 0;
  readonly #listeners = new Set<() => void>();

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  start(): void {
    if (this.phase !== 'ready') {
      this.hero = new Fighter('You', HERO);
      this.monsters = createWave(1);
      Object.assign(this, { time: 0, wave: 1, score: 0, bolts: [], hits: [], destination: null, dashEndsAt: 0 });
      this.casts.clear();
    }
    this.phase = 'playing';
    this.#announce();
  }

  setPaused(paused: boolean): void {
    if (this.phase !== (paused ? 'playing' : 'paused')) return;
    this.phase = paused ? 'paused' : 'playing';
    this.#announce();
  }

  walkTo(place: Vector2): void {
    if (this.phase === 'playing') this.destination = place;
  }

  /** How far an ability has recharged, from 0 to 1. */
  charge(ability: Ability): number {
    return Math.min(1, (this.time - (this.casts.get(ability) ?? Number.NEGATIVE_INFINITY)) / ability.cooldown);
  }

  cast(ability: Ability): void {
    if (this.phase !== 'playing' || this.charge(ability) < 1) return;
    this.casts.set(ability, this.time);
    ability.apply(this);
    this.#announce();
  }

  /** A whole number within a quarter of `average`. */
  roll(average: number): number {
    return Math.round(average * MathUtils.randFloat(0.75, 1.25));
  }

  changeHealth(target: Fighter, amount: number): void {
    if (target.health === 0) return;
    target.health = MathUtils.clamp(target.health + amount, 0, target.kind.maxHealth);
    if (amount < 0) target.hurtAt = this.time;
    this.hits.push({ id: this.revision, target, amount, time: this.time, ordinal: target.hitCount++ });
    if (target.health === 0) this.#defeat(target);
    this.#announce();
  }

  step(seconds: number): void {
    if (this.phase !== 'playing') return;
    const cooling = [...this.casts.keys()].filter((ability) => this.charge(ability) < 1);
    this.time += seconds;
    for (const move of [moveHero, moveMonsters, shoot, moveBolts]) move(this, seconds);
    const shown = this.hits.length;
    this.hits = this.hits.filter(({ time }) => this.time - time < HIT_LIFE);
    if (this.hits.length < shown || cooling.some((ability) => this.charge(ability) === 1)) this.#announce();
  }

  #defeat(fighter: Fighter): void {
    if (fighter === this.hero) {
      this.phase = 'over';
      return;
    }
    this.score += fighter.kind.maxHealth;
    this.monsters = this.monsters.filter((monster) => monster !== fighter);
    if (this.monsters.length === 0) this.monsters = createWave(++this.wave);
  }

  #announce(): void {
    this.revision++;
    for (const listener of this.#listeners) listener();
  }
}
