/** Runs in a demo's page, and takes the demo's tour as fast as frames can be computed. */
import { getActor } from 'troupe-engine';
import { stages } from '../harness/frames.ts';
import { skipToFrame } from './fast-forward.ts';
import { TOURS } from './tours.ts';

const stage = () => [...stages][0];

const matches = (text, name) => (typeof name === 'string' ? text === name : name.test(text ?? ''));

/** A showing actor with a name or a text, and if there are several, one that takes the focus. */
function find(name) {
  const { world, $world } = stage();
  // Widgets' own parts are not among their children.
  const actors = Array.from({ length: $world.memory.capacity('Status') }, (_, entity) => getActor(world, entity));
  const named = actors.filter((actor) => actor && matches(actor.accessibleName || actor.text, name) && actor.mapped);
  return named.findLast((actor) => actor.focusable) ?? named[0];
}

/** Runs a frame at the start of what has just begun, and one after it. */
async function wait(ms = 1000) {
  for (const elapsed of [16, ms]) await skipToFrame(elapsed);
}

async function waitFor(name) {
  for (let tries = 0; !find(name); tries++) {
    if (tries === 500) throw new Error(`The demo never shows "${name}".`);
    await wait();
  }
  return find(name);
}

/** Presses a key, once an actor that proves a screen to be open is showing. */
async function key(key, proof?) {
  if (proof) await waitFor(proof);
  for (const type of ['keydown', 'keyup']) stage().inject({ type, key, code: key });
  await wait();
}

/** A control of the demo's panel. */
function control(selector, name) {
  const label = (each) => each.ariaLabel ?? (each.closest('label') ?? each).textContent;
  const found = [...document.querySelectorAll(selector)].find((each) => matches(label(each), name));
  if (!found) throw new Error(`The panel has no "${name}".`);
  return found;
}

const visitor = {
  key,
  wait,
  waitFor,
  /** Waits until the demo has put a new stage in the place of an old one. */
  async newStage() {
    const old = stage();
    for (let tries = 0; !old.destroyed || !stage(); tries++) {
      if (tries === 5000) throw new Error('The demo keeps its stage.');
      await wait();
    }
  },
  /** Presses some of the stage's controls in turn. */
  async press(...names) {
    for (const name of names) {
      const actor = await waitFor(name);
      if (actor.role === 'tab' || !actor.focusable) {
        const { x, y } = actor.localToStage(actor.width / 2, actor.height / 2);
        for (const type of ['pointerdown', 'pointerup']) stage().inject({ type, stageX: x, stageY: y });
        await wait();
      } else {
        actor.focus();
        await key(actor.role === 'switch' ? ' ' : 'Enter');
      }
    }
  },
  /** Clicks some of the panel's buttons and switches in turn. */
  async click(...names) {
    for (const name of names) {
      control('button, input', name).click();
      await wait();
    }
  },
  /** Goes once round the choices of one of the panel's lists. */
  async chooseEach(name, settle = wait) {
    const list = control('select', name);
    for (const _ of list.options) {
      list.selectedIndex = (list.selectedIndex + 1) % list.length;
      list.dispatchEvent(new Event('change'));
      await settle();
    }
  },
};

/** Takes a demo's tour a number of times. Returns what each of its stages then holds. */
export async function visit(demo: string, rounds: number) {
  for (let round = 0; round < rounds; round++) await TOURS[demo](visitor);
  await wait(10_000);
  return Array.from(stages, ({ stats: { actors, transitions, memoryBytes } }) => ({
    actors,
    transitions,
    memoryBytes,
  }));
}
