/**
 * A user's program, as written for the release 0.1.0. Its subclasses give their own members everyday names. It must
 * compile and run as it is, so it is never edited to suit the engine.
 */
import { addComponent, query } from 'bitecs';
import {
  Actor,
  type ActorProps,
  type ActorSignals,
  type Axis,
  addSystem,
  Constraint,
  DeformEffect,
  defineProperties,
  Effect,
  type Gesture,
  GestureAction,
  getActor,
  IsActor,
  LayoutManager,
  numberType,
  type Painter,
  type Rect,
  type Stage,
  Text,
  Timeline,
  writeColumns,
} from 'troupe-engine';

export class Unit extends Actor {
  static {
    defineProperties<Unit>(Unit, {
      life: { type: numberType({ min: 0 }), initial: 100, changed: (unit) => unit.apply() },
    });
  }

  declare life: number;
  motion = 'idle';
  active = false;
  row = 3;
  readonly store = new Map<string, number>();
  readonly box = this.addInternalChild(new Actor(this.world, { width: 20, height: 4, backgroundColor: 'lime' }));
  private _x = 7;

  constructor(parent: Actor, props: ActorProps = {}) {
    super(parent, { width: 20, height: 20, ...props });
  }

  apply(): void {
    this.box.scaleX = this.life / 100;
  }

  write(key: string): void {
    this.store.set(key, this._x++);
  }
}

export class Score extends Text {
  life = 3;
  motion = 'still';
  view = 'compact';
  private _text = 0;

  write(points: number): void {
    this._text += points;
    this.text = `${this._text} points`;
  }
}

export class Shelves extends LayoutManager {
  row = 30;
  store = ['kept'];
  active = true;

  apply(index: number): Rect {
    return { x: 0, y: index * this.row, width: 20, height: 20 };
  }

  override measure(_container: Actor, children: Actor[], axis: Axis) {
    const size = axis === 'x' ? 20 : children.length * this.row;
    return { min: size, natural: size };
  }

  override arrange(_container: Actor, children: Actor[]) {
    return children.map((_, index) => this.apply(index));
  }
}

export class Beside extends Constraint {
  box: Rect | null = null;
  row = 5;
  _x = 10;

  write(slot: Rect, source: Rect): Rect {
    this.box = { ...slot, x: source.x + source.width + this._x, y: source.y + this.row };
    return this.box;
  }

  override constrain(_actor: Actor, slot: Rect, [source]: Rect[]) {
    return this.write(slot, source);
  }
}

export class Halo extends Effect {
  active = true;
  box = 6;
  life = 'long';

  apply({ width, height }: Painter): Rect {
    return { x: -this.box, y: -this.box, width: width + 2 * this.box, height: height + 2 * this.box };
  }

  override paint(painter: Painter, paintActor: () => void): void {
    if (this.active) painter.fillRect(this.apply(painter), { color: 'blue' });
    paintActor();
  }
}

export class Sag extends DeformEffect {
  motion = 40;
  box = 'mine';
  row = 4;

  write(vertices: Float32Array, at: number): void {
    vertices[at + 1] += this.motion * (1 - this.progress);
  }

  override deform(vertices: Float32Array) {
    for (let at = 0; at < vertices.length; at += this.row) this.write(vertices, at);
  }
}

export class Pull extends GestureAction {
  motion = 0;
  store: string[] = [];
  _x = 30;

  write(step: string): void {
    this.store.push(`${step} ${this.active}`);
  }

  protected override recognizes({ pressX, stageX }: Gesture) {
    return stageX - pressX > this._x;
  }

  protected override onBegin() {
    this.write('begin');
  }

  protected override onEnd({ pressX, stageX }: Gesture) {
    this.motion = stageX - pressX;
  }
}

export class Countdown extends Timeline {
  life = 3;
  active = false;
  motion = 'waiting';
  store: number[] = [];

  apply(): this {
    this.active = true;
    this.on('completed', () => this.store.push(--this.life));
    return this.play();
  }
}

/** Plays 200 ms of a small game on a stage of 200 × 200 that can measure text, and tells what came of it. */
export function play(stage: Stage) {
  const shelves = new Shelves();
  const army = new Actor(stage, { x: 10, y: 10, layout: shelves });
  const [first, second] = [new Unit(army, { reactive: true }), new Unit(army, { backgroundColor: 'red' })];
  const score = new Score(stage, { font: '10px Cousine', lineHeight: 2 });
  const beside = score.addConstraint(new Beside({ sources: [second] }));
  const halo = second.addEffect(new Halo({ overhang: 6 }));
  const sag = new Actor(stage, { x: 100, y: 100, width: 40, height: 40, backgroundColor: 'red' }).addEffect(new Sag());
  const pull = first.addAction(new Pull());
  const countdown = new Countdown(stage, { duration: 80, repeat: 2 }).apply();

  const scout = new Actor(stage);
  const Place = { x: new Float32Array(64) };
  addComponent(stage.world, scout.entity, Place);
  addSystem(stage.world, 'animate', (world, elapsed) => {
    const entities = query(world, [IsActor, Place]);
    for (const entity of entities) Place.x[entity] += elapsed / 10;
    writeColumns(world, entities, Place);
  });

  const lives: number[] = [];
  second.on('notify:life' as 'notify:x', (life) => lives.push(life));
  second.life = 50;
  first.write('gold');
  score.write(12);
  sag.progress = 0.5;
  first.animate({ opacity: 0 }, { duration: 400, easing: 'linear' });
  stage.tick(0);
  stage.inject({ type: 'pointerdown', stageX: 15, stageY: 15 });
  stage.inject({ type: 'pointermove', stageX: 65, stageY: 15 });
  stage.tick(100);
  stage.inject({ type: 'pointerup', stageX: 65, stageY: 15 });
  stage.tick(100);

  return {
    first: [first.opacity, first.life, first.motion, first.active, first.row, [...first.store]],
    second: [second.allocation, second.box.scaleX, second.children.length, lives],
    score: [score.text, score.life, score.motion, score.view, score.allocation.x, score.allocation.y],
    shelves: [army.height, shelves.store, shelves.active],
    beside: beside.box?.x,
    halo: [halo.life, second.paintVolume()?.min.x],
    sag: [sag.box, sag.pointAt(0, 0).y],
    pull: [pull.store, pull.motion],
    countdown: [countdown.store, countdown.active, countdown.motion, countdown.playing],
    scout: [scout.x, getActor(stage.world, scout.entity) === scout],
  };
}

/** A subclass that leaves its signals to its own subclasses is still an actor. */
export class Panel<Signals extends ActorSignals = ActorSignals> extends Actor<Signals> {
  addRow(): Actor {
    return new Actor(this);
  }
}
