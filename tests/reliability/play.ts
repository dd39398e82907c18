/** Plays a list of steps on a stage and checks the invariants after each. It runs in Node and in a browser. */
import { TroupeError } from 'troupe-engine';
import { checkEnd, checkInvariants, checkSettled, demand, readTree } from './invariants.ts';
import { steps } from './steps.ts';

/** How often one callback runs its steps, so that callbacks which cause each other come to an end. */
const FUEL = 3;
/** What a step throws on purpose, as a user's faulty callback would. */
export const USER_FAULT = 'A fault of the user';

/** A stage, all that the steps have made on it, and what has gone wrong. */
class Scene {
  actors = [];
  /** Constraints, effects, actions, managers and contents. */
  parts = [];
  transitions = [];
  scripts = [];
  /** Functions that unsubscribe or let go. */
  releases = [];
  faults = [];
  destroySignals = new Map();
  /** How many steps callbacks have run. The model predicts only the steps during which there were none. */
  interruptions = 0;
  depth = 0;
  /** How many steps have run, those inside callbacks among them. */
  stepCount = 0;
  quiet = false;
  /** A callback has thrown. Layout keeps what that left until it is asked again. */
  failed = false;

  constructor(stage) {
    this.stage = stage;
    this.keep(stage);
    stage.$world.report = (error) => this.judge(error);
  }

  keep(actor) {
    if (this.actors.includes(actor)) return actor;
    this.actors.push(actor);
    if (actor.destroyed) return actor;
    this.destroySignals.set(actor, 0);
    actor.on('destroy', () => void this.destroySignals.set(actor, this.destroySignals.get(actor) + 1));
    return actor;
  }

  /** Misuse may be refused, but only by a TroupeError. */
  judge(error) {
    if (!(error instanceof TroupeError) && error !== USER_FAULT) this.faults.push(error);
  }

  /** Runs one step. Returns what it predicts, or its refusal. */
  run({ name, picks, inner = [] }) {
    let next = 0;
    let fuel = FUEL;
    const pick = (choices) =>
      choices[(picks[next % picks.length] + Math.floor(next++ / picks.length)) % choices.length];
    // Mostly live ones, and mostly not the stage, so that most steps do something.
    const actor = () => {
      const live = this.actors.filter((each) => !each.destroyed && each !== this.stage);
      return pick([...live, ...live, ...live, this.stage, ...this.actors.filter((each) => each.destroyed).slice(-1)]);
    };
    const callback = () => {
      if (this.quiet || fuel-- <= 0) return;
      this.interruptions += inner.length;
      for (const step of inner) if (this.run(step).refusal === USER_FAULT) throw USER_FAULT;
    };
    const outcome = { predict: undefined, refusal: undefined };
    this.depth++;
    this.stepCount++;
    try {
      steps[name]({ scene: this, stage: this.stage, pick, actor, callback, outcome, fault: USER_FAULT });
    } catch (error) {
      this.judge(error);
      outcome.refusal = error;
    }
    this.depth--;
    return outcome;
  }

  throwFaults() {
    if (this.faults.length) throw this.faults[0];
  }
}

/** Throws the first fault that the steps lead to. It destroys the stage, and returns how many steps it has run. */
export async function play(stage, list) {
  const scene = new Scene(stage);
  try {
    for (const step of list) {
      const [model, interruptions] = [readTree(scene), scene.interruptions];
      const { predict, refusal } = scene.run(step);
      scene.throwFaults();
      if (scene.interruptions === interruptions) {
        // A refused step changes nothing.
        if (!refusal) predict?.(model);
        const found = readTree(scene);
        const show = (tree) => [...tree].map(([parent, children]) => `${parent}: ${children.join()}`).sort();
        demand(`${show(found)}` === `${show(model)}`, `${step.name} gave the tree ${show(found)}, not ${show(model)}`);
      }
      checkInvariants(scene);
    }
    scene.quiet = true;
    if (!stage.destroyed) checkSettled(scene);
    scene.throwFaults();
    await checkEnd(scene);
    scene.throwFaults();
    return scene.stepCount;
  } finally {
    stage.destroy();
  }
}
