import { Actor, BinLayout, type Point } from 'troupe-engine';
import type { DeckArt } from '../art/cards.ts';
import type { Card } from '../rules/cards.ts';

const side = { xExpand: true, yExpand: true, pivot: [0.5, 0.5], backfaceVisible: false } as const;
const RESTING = '0 2px 8px #00100c90';
const LIFTED = '0 12px 18px #00100c80';

/** Milliseconds that a card takes to cross the table, or to turn over. */
export const FLIGHT = 340;

/** A card with two sides and a shadow. It starts face down. */
export class CardActor extends Actor {
  private faceUp = false;

  constructor(
    parent: Actor,
    readonly card: Card,
    art: DeckArt,
  ) {
    super(parent, { layout: new BinLayout(), pivot: [0.5, 0.5], rotationY: 180, cursor: 'grab' });
    new Actor(this, { ...side, content: art.face(card) });
    new Actor(this, { ...side, content: art.back, rotationY: 180 });
  }

  /** The cards of a squared pile leave the shadow to the lowest, or together they would cast a black one. */
  set castsShadow(casts: boolean) {
    this.animate({ boxShadow: casts ? RESTING : null }, { duration: FLIGHT });
  }

  /** Glides to a place, and lies flat there. */
  glide(place: Point, delay = 0): void {
    this.animate({ ...place, rotation: 0, scale: 1 }, { duration: FLIGHT, delay });
  }

  /** Rises toward the viewer as it turns over, so that its far edge clears the table. */
  turn(faceUp: boolean, delay = 0): void {
    if (faceUp === this.faceUp) return;
    this.faceUp = faceUp;
    const timing = { duration: FLIGHT * 1.3, delay, easing: 'ease-in-out-sine' } as const;
    this.animate({ rotationY: faceUp ? 0 : 180 }, timing);
    this.animate([{ at: 0.5, z: this.width * 0.4 }, { z: 0 }], timing);
  }

  /** Leaves the table, in the player's hand. */
  lift(): void {
    this.raise();
    this.animate({ scale: 1.06, boxShadow: LIFTED }, { duration: 120 });
  }

  /** Says that it has nowhere to go. */
  shake(): void {
    this.animate({ translationX: [0, -6, 5, -3, 0] }, { duration: 320 });
  }
}
