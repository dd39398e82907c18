import { Actor, ClickAction, type Point } from 'troupe-engine';
import { palette } from '../../shell/palette.ts';
import { type DeckArt, ROUNDING } from '../art/cards.ts';
import { createMark } from '../art/table.ts';
import { tapMove } from '../rules/advice.ts';
import { type Card, deck, nameOf } from '../rules/cards.ts';
import type { Game, Move, Pile } from '../rules/game.ts';
import { CardActor, FLIGHT } from './card-actor.ts';
import { makeDraggable } from './dragging.ts';
import { Metrics } from './metrics.ts';

const DEAL_STAGGER = 36;

/** A pile, as a screen reader says it. */
export const pileName = ({ kind, index }: Pile): string => (kind === 'column' ? `column ${index + 1}` : `the ${kind}`);

/** Shows one game, and passes the player's moves to `play`. It changes nothing in the game itself. */
export class Table extends Actor {
  metrics: Metrics;
  private readonly marks = new Map<Pile, Actor>();
  private readonly actors = new Map<Card, CardActor>();
  /** Where each card was last sent. */
  private readonly sent = new Map<Card, Point & { pile: Pile }>();

  constructor(
    parent: Actor,
    readonly game: Game,
    art: DeckArt,
    readonly play: (move: Move) => void,
  ) {
    super(parent, { x: 0, y: 0 });
    for (const pile of game.piles) this.marks.set(pile, new Actor(this, { content: createMark(pile) }));
    // Cards that lie face down are not reactive, so a press on the stock reaches the mark under it.
    const stock = this.markOf(game.stock).set({ role: 'button', cursor: 'pointer' });
    stock.addAction(new ClickAction()).on('clicked', () => play('draw'));
    for (const card of deck) {
      const actor = new CardActor(this, card, art);
      this.actors.set(card, actor);
      actor.addAction(new ClickAction()).on('clicked', () => this.tap(card));
      makeDraggable(actor, this);
    }
    this.metrics = this.measureTable();
    this.deal();
  }

  actorOf(card: Card): CardActor {
    return this.actors.get(card) as CardActor;
  }

  /** Follows the stage's size. */
  fit(): void {
    this.metrics = this.measureTable();
    if (this.game.won) this.formWreath(0);
    else this.update();
  }

  /** Clears the table of a won game, and lays its cards in a ring, one every `stagger` milliseconds. */
  formWreath(stagger: number): void {
    for (const mark of this.marks.values()) mark.animate({ opacity: 0 }, { duration: 1000 });
    for (const [index, card] of deck.entries()) {
      const actor = this.actorOf(card);
      const delay = ((13 - card.rank) * 4 + this.game.foundationOf(card).index) * stagger;
      actor.castsShadow = false;
      actor.raise();
      actor.animate(this.metrics.wreath(index / deck.length), { delay, duration: 900, easing: 'ease-in-out-cubic' });
    }
  }

  /** Sends each card to where the game has it. A move, an undo and a resize all need only this. */
  update(delayOf: (pile: Pile, at: number) => number = () => 0): void {
    const { game } = this;
    for (const pile of game.piles) {
      let arrivals = 0;
      for (const [at, card] of pile.cards.entries()) {
        const actor = this.actorOf(card);
        const place = this.metrics.place(pile, at);
        const last = this.sent.get(card);
        const delay = delayOf(pile, at);
        if (last?.pile !== pile || arrivals > 0) {
          actor.raise();
          arrivals++;
        }
        if (last?.pile !== pile || last.x !== place.x || last.y !== place.y) actor.glide(place, delay);
        this.sent.set(card, { ...place, pile });
        actor.turn(at >= pile.hidden, delay && delay + FLIGHT / 2);
        actor.castsShadow = at === 0 || pile.kind === 'column';
        const playable = !game.decided && game.runFrom(card).length > 0;
        actor.reactive = playable;
        actor.set({
          role: playable ? 'button' : '',
          accessibleName: playable ? `${nameOf(card)}, ${pileName(pile)}` : '',
        });
      }
    }
    const { length } = game.stock.cards;
    this.markOf(game.stock).accessibleName = length > 0 ? `Stock, ${length} left` : 'Stock, empty: turn the waste over';
  }

  /** Forgets where cards were sent, as the player has taken them: the next update puts them down. */
  release(cards: Card[]): void {
    for (const card of cards) this.sent.delete(card);
  }

  /** Rings what to move, and then where it goes. */
  point(move: Move): void {
    if (move === 'draw') {
      this.ring(this.markOf(this.game.stock), 0);
      return;
    }
    const top = move.to.cards.at(-1);
    this.ring(this.actorOf(move.card), 0);
    this.ring(top ? this.actorOf(top) : this.markOf(move.to), 350);
  }

  private ring({ x, y, width, height }: Actor, delay: number): void {
    const look = { borderWidth: 4, borderColor: palette.amber, cornerRadius: width * ROUNDING + 4, opacity: 0 };
    const ring = new Actor(this, { ...look, x: x - 4, y: y - 4, width: width + 8, height: height + 8 });
    const fade = ring.animate({ opacity: [0, 1, 1, 1, 0] }, { duration: 1400, delay, essential: true });
    fade.on('completed', () => ring.destroy());
  }

  private markOf(pile: Pile): Actor {
    return this.marks.get(pile) as Actor;
  }

  private measureTable(): Metrics {
    const metrics = new Metrics(this.stage.width, this.stage.height);
    for (const [pile, mark] of this.marks) mark.set({ ...metrics.origin(pile), ...metrics.card });
    for (const actor of this.actors.values())
      actor.set({ ...metrics.card, cornerRadius: metrics.card.width * ROUNDING });
    return metrics;
  }

  /** Row by row from the stock, as a dealer does. */
  private deal(): void {
    for (const actor of this.actors.values()) actor.set(this.metrics.origin(this.game.stock));
    const before = (row: number) => 7 * row - (row * (row + 1)) / 2;
    this.update(({ kind, index }, row) => (kind === 'column' ? 200 + (before(row) + index) * DEAL_STAGGER : 0));
  }

  private tap(card: Card): void {
    const move = tapMove(this.game, card);
    if (move) this.play(move);
    else for (const each of this.game.runFrom(card)) this.actorOf(each).shake();
  }
}
