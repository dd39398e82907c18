/**
 * Runs in Node and in a browser. It changes one property at a time in a scene that is at rest, and compares the result with a scene that
 * was built with the new value. Random edits seldom do that, and one edit's invalidation hides the lack of another's.
 */
import { Actor, Clone, listProperties } from 'troupe-engine';
import { CHOICES, landmarks } from './scenes.ts';

/** Filtering rounds differently at other places in the atlas, by up to this much of 255. */
const ROUNDING = 2;

/** What a scene may be inside of. Each keeps something else from frame to frame. */
const settings = {
  'on the stage': (root) => root,
  'in a cloned offscreen image': (root) => {
    new Clone(root.stage, { source: root, x: 70, y: 50, scale: 0.25 });
    return root.set({ offscreenRedirect: 'always' });
  },
};

const typeOf = (target, name) => listProperties(target).find((property) => property.name === name).type;

/** The ways of a value to its property. A transition writes columns in a kernel, past the setters. What cannot be animated is `set`. */
const ways = {
  assigned: (target, name, value) => Reflect.set(target, name, value),
  animated(target, name, value) {
    const isMixable = (each) => (typeOf(target, name).name === 'color' ? each !== 'auto' : Number.isFinite(each));
    const mixes =
      ['number', 'length', 'color'].includes(typeOf(target, name).name) && [target[name], value].every(isMixable);
    if (mixes && target.animate) target.animate({ [name]: value }, { duration: 1500, essential: true });
    else target.set({ [name]: value });
  },
};

/** Each setting with each way. A quick run takes only the first ones. */
const MANNERS = [
  ['on the stage', 'assigned'],
  ['in a cloned offscreen image', 'animated'],
  ['on the stage', 'animated'],
  ['in a cloned offscreen image', 'assigned'],
];

/** Runs frames only while the stage asks for them, as its own clock would. */
function settle(stage) {
  for (let frame = 0; stage.$world.awake; frame++) {
    if (frame === 50) throw new Error('The stage does not come to rest.');
    stage.tick(1000);
  }
}

const subtree = (actor) => [actor, ...actor.children.filter((child) => child.visible).flatMap(subtree)];

/** What a screen reader finds. */
const readMirror = () =>
  Array.from(document.body.querySelectorAll('[role], [tabindex]:not(canvas)'), (element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    const names = element
      .getAttributeNames()
      .filter((name) => /^(role|tabindex|aria-(?!.*(by|controls|descendant)$))/.test(name));
    const attributes = names.sort().map((name) => `${name}=${element.getAttribute(name)}`);
    return [element.textContent, ...attributes, ...[x, y, width, height].map(Math.round)].join(' ');
  });

/** All that a user can find out about a scene. */
function observe(stage) {
  settle(stage);
  const facts = { picks: [], ...(stage.canvas && { mirror: readMirror(), cursor: [stage.canvas.style.cursor] }) };
  const actors = subtree(stage);
  facts.boxes = actors.map(({ allocation }) =>
    Object.values(allocation)
      .map((n) => n.toFixed(2))
      .join(' '),
  );
  for (let y = 2; y < stage.height; y += 5) {
    for (let x = 2; x < stage.width; x += 5) facts.picks.push(actors.indexOf(stage.actorAt(x, y)));
  }
  const picture = stage.canvas ? stage.readPixels().data : [];
  return { facts, picture };
}

/** Says how two observations differ, if they do. */
function difference(kept, fresh) {
  for (const [kind, facts] of Object.entries(kept.facts)) {
    const others = fresh.facts[kind];
    for (let at = 0; at < Math.max(facts.length, others.length); at++) {
      if (facts[at] !== others[at]) return `${kind}[${at}] is "${facts[at]}", but afresh "${others[at]}"`;
    }
  }
  const at = kept.picture.findIndex((byte, index) => Math.abs(byte - fresh.picture[index]) > ROUNDING);
  return at < 0 ? undefined : `pixel ${at >> 2} has ${kept.picture[at]}, but afresh ${fresh.picture[at]}`;
}

/** Replaces what is on the stage by a scene. Returns the object that has the property, and a reader of listed values. */
export function build(stage, setting, scene, name, listed) {
  for (const child of stage.children) child.destroy();
  const root = settings[setting](new Actor(stage, { width: stage.width, height: stage.height }));
  const marks = landmarks(root);
  const resolve = (value) => (typeof value === 'function' ? value(marks) : value);
  const target = scene(root, listed === undefined ? {} : { [name]: resolve(listed) }, marks);
  // The stage's colour damages the whole canvas.
  const { backgroundColor } = stage;
  stage.set({ backgroundColor: '#12345678' }).set({ backgroundColor });
  return { target, resolve };
}

const valuesOf = (stage, scene, name, listed) =>
  listed === CHOICES ? typeOf(build(stage, 'on the stage', scene).target, name).choices : listed;

/** Takes a property from its last value through all of them. Returns the faults, and whether any change showed. */
function sweepScene(stage, [setting, way], scene, name, values) {
  const fresh = values.map((value) => ({ ...build(stage, setting, scene, name, value), ...observe(stage) }));
  // The last of those scenes is still on the stage.
  const { target, resolve } = fresh.at(-1);
  const faults = values.flatMap((value, at) => {
    ways[way](target, name, resolve(value));
    const stale = difference(observe(stage), fresh[at]);
    return stale ? `${target.constructor.name}.${name}, ${way} to value ${at} ${setting}: ${stale}` : [];
  });
  return { faults, target, shows: fresh.some((each) => difference(each, fresh[0])) };
}

/** Runs some sweeps, and returns their faults. A property that makes no difference in its scenes is one. */
export function runSweeps(stage, sweeps, mannerCount = MANNERS.length) {
  const faults = [];
  stage.inject({ type: 'pointermove', stageX: 27, stageY: 22 });
  for (const { scenes, values } of sweeps) {
    for (const [name, listed] of Object.entries(values)) {
      const results = scenes.flatMap((scene) =>
        MANNERS.slice(0, mannerCount).map((manner, at) => {
          // After its first manner, a quick run makes do with two values.
          const isBrief = at > 0 && mannerCount < MANNERS.length;
          return sweepScene(stage, manner, scene, name, valuesOf(stage, scene, name, listed).slice(isBrief ? -2 : 0));
        }),
      );
      faults.push(...results.flatMap((result) => result.faults));
      if (!results.some(({ shows }) => shows))
        faults.push(`${results[0].target.constructor.name}.${name} shows nowhere`);
    }
  }
  return faults;
}
