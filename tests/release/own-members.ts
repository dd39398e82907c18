/** Finds the names that a subclass cannot have for its own. It runs in Node and in a page. */
import * as troupe from 'troupe-engine';

const { Actor, BoxLayout, ClickAction, defineProperties } = troupe;

/**
 * Has an actor laid out, painted, animated, picked, focused, clicked and destroyed, and returns what could be seen of
 * that. It uses only what the release had, so that no member of a subclass can stand in its way.
 */
export function exercise(stage, actor, beforeDestroying = () => {}) {
  const seen = [];
  const row = new Actor(stage, { x: 10, y: 10, layout: new BoxLayout({ spacing: 2 }) });
  const before = new Actor(row, { width: 10, height: 30, backgroundColor: 'blue' });
  row.addChild(actor);
  // This sibling overlaps the actor, so that the order of painting and picking shows.
  const after = new Actor(row, { width: 10, height: 30, translationX: -8, backgroundColor: 'lime', reactive: true });
  const child = new Actor(actor, { width: 8, height: 8, backgroundColor: 'black' });
  const look = { width: 40, backgroundColor: 'red', cornerRadius: 4, borderWidth: 1, borderColor: 'black' };
  actor.set({ ...look, reactive: true, focusable: true, role: 'button', accessibleName: 'Mine', cursor: 'pointer' });
  if (actor instanceof troupe.Text) actor.set({ text: 'ab', editable: true, caretBlink: false });
  if (actor instanceof troupe.Clone) actor.source = before;
  for (const signal of ['pointerenter', 'pointerdown', 'pointerleave', 'focus', 'blur', 'keydown', 'destroy']) {
    actor.on(signal, () => void seen.push(signal));
  }
  actor.addAction(new ClickAction()).on('clicked', () => seen.push('clicked'));
  const frame = (ms) => {
    stage.tick(ms);
    const picked = [35, 58].map((x) => [actor, after].indexOf(stage.actorAt(x, 25)));
    const pixels = stage.canvas && stage.readPixels().data.reduce((hash, byte) => (hash * 31 + byte) | 0);
    seen.push([actor.allocation, child.allocation, actor.paintOpacity, actor.paintVolume(), picked, pixels]);
  };

  frame(0);
  actor.animate({ opacity: 0.5, translationY: 2, width: 42 }, { duration: 100 });
  frame(50);
  for (const type of ['pointermove', 'pointerdown', 'pointerup']) {
    stage.inject({ type, stageX: 35, stageY: 25 });
    frame(20);
  }
  seen.push(actor.focus());
  for (const type of ['keydown', 'keyup']) stage.inject({ type, key: 'Enter' });
  stage.inject({ type: 'wheel', stageX: 35, stageY: 25, deltaY: 5 });
  actor.transition = { duration: 40 };
  actor.set({ height: 20, rotation: 5, clipToAllocation: true });
  frame(20);
  stage.moveFocus('next');
  stage.inject({ type: 'pointerleave', stageX: 0, stageY: 0 });
  actor.raise();
  frame(1000);
  beforeDestroying();
  row.destroy();
  stage.tick(1000);
  return seen;
}

/** Gives the subclass's instances a plain member, and returns whether an instance still has it. */
const plain = (value, where) => (Class, name) => {
  const define = (object) => Object.defineProperty(object, name, { value, writable: true, configurable: true });
  if (where === 'prototype') define(Class.prototype);
  return (actor) => {
    if (where === 'instance') define(actor);
    return () => actor[name] === value;
  };
};

/** Declares a property, which must take a value, keep it and announce it once. */
const declared = (type, initial, value) => (Class, name) => {
  defineProperties(Class, { [name]: { type, initial } });
  return (actor) => {
    const heard = [];
    const startsRight = actor[name] === initial;
    actor.on(`notify:${name}`, (now) => heard.push(now));
    actor.set({ [name]: value });
    return () => startsRight && actor[name] === value && `${heard}` === `${value}`;
  };
};

/** Gives the subclass an accessor that throws, and that also notes its use in case the exception is caught. */
function untouchable(Class, name) {
  let touched = false;
  const refuse = () => {
    touched = true;
    throw new Error(`The engine used "${name}".`);
  };
  Object.defineProperty(Class.prototype, name, { get: refuse, set: refuse });
  return () => () => !touched;
}

/** The ways to have a member. Each takes a class and a name, then an instance, and then says if the member is intact. */
const KINDS = {
  'a field': plain(9, 'instance'),
  'a method': plain(() => 9, 'prototype'),
  'an accessor': untouchable,
  'a declared number': declared(troupe.numberType(), 5, 9),
  'a declared boolean': declared(troupe.booleanType, false, true),
  'a declared string': declared(troupe.stringType, 'yours', 'mine'),
};

/** What can be seen of a subclass with these members, as text: the same as without them, unless one clashes. */
function outcome(stage, Base, names, kind) {
  class Mine extends Base {}
  const before = new Set(stage.children);
  const errors = [];
  const stop = stage.on('error', (error) => errors.push(`${error}`));
  try {
    const installers = names.map((name) => kind(Mine, name));
    const actor = new Mine(stage, { name: 'mine' });
    const checks = installers.map((install) => install(actor));
    let intact = false;
    const seen = exercise(stage, actor, () => {
      intact = checks.every((check) => check());
    });
    return JSON.stringify({ seen, intact, errors });
  } catch (error) {
    // The next run must find the stage as a finished one leaves it.
    for (const child of stage.children) if (!before.has(child)) child.destroy();
    for (const type of ['pointercancel', 'pointerleave']) stage.inject({ type, stageX: 0, stageY: 0 });
    stage.tick(1000);
    return `${error}`;
  } finally {
    stop();
  }
}

/** Which of some names change what a subclass of `className` does, or do not stay its own, and as what kind of member. */
export function findClashes(stage, className, names): string[] {
  const run = (names, kind) => outcome(stage, Reflect.get(troupe, className), names, kind);
  const expected = run([]);
  if (!expected.includes('"clicked"') || !expected.endsWith('"errors":[]}'))
    throw new Error(`Even without members: ${expected}`);
  return Object.entries(KINDS).flatMap(([label, kind]) => {
    if (run(names, kind) === expected) return [];
    const culprits = names.filter((name) => run([name], kind) !== expected);
    return (culprits.length > 0 ? culprits : [names.join(' with ')]).map((name) => `${className}.${name} as ${label}`);
  });
}
