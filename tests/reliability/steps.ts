/**
 * What a user may do, by name. `pick` and `actor` choose; `callback` runs the step's inner steps, from wherever it is
 * installed. A step that edits the tree sets `outcome.predict` to the same edit of the model.
 */
import * as troupe from 'troupe-engine';
import { tableNames } from '../../components/world/memory.ts';
import { checkGeometry, checkPick, demand } from './invariants.ts';
import * as parts from './parts.ts';

const places = [5, 20, 35, 60, 100, 700];
const phases = ['input', 'animate', 'layout', 'transform', 'deform', 'batch', 'render', 'announce'];
const signals = [
  ...['destroy', 'child-added', 'child-removed', 'allocation-changed', 'transition-stopped', 'transitions-completed'],
  ...['notify:x', 'notify:width', 'notify:opacity', 'notify:visible', 'notify:mapped', 'notify:layout'],
  ...['pointerdown', 'pointermove', 'pointerup', 'pointercancel', 'pointerenter', 'pointerleave', 'wheel'],
  ...['keydown', 'focus', 'blur', 'activate', 'paint-before', 'paint-after'],
];
const goals = [
  { x: 80 },
  { width: 70, opacity: 0.2 },
  { backgroundColor: 'gold', y: [0, 50, 10] },
  { scale: 2, margin: 6 },
  { width: '60%', paddingLeft: 5 },
];

function detach(model, child) {
  for (const [parent, children] of model) {
    model.set(
      parent,
      children.filter((other) => other !== child),
    );
  }
}

function erase(model, actor) {
  for (const child of model.get(actor) ?? []) erase(model, child);
  detach(model, actor);
  model.delete(actor);
}

function attach(makers, put) {
  return (tools) => {
    const [owner, part] = [tools.actor(), tools.pick(makers)(tools)];
    tools.scene.parts.push(part);
    put(owner, part);
  };
}

function follow({ scene, pick, callback }, transition) {
  scene.transitions.push(transition);
  transition.on(pick(['started', 'new-frame', 'completed', 'stopped']), callback);
}

const pointer = (stage, pick, type) =>
  stage.inject({
    type,
    stageX: pick(places),
    stageY: pick(places),
    ...pick([{}, { pointerId: 2, pointerType: 'touch' }, { pointerId: 3, pointerType: 'touch' }]),
  });

const treeSteps = {
  create(tools) {
    const { scene, stage, pick, outcome } = tools;
    const parent = pick([stage, stage, tools.actor(), tools.actor(), tools.actor(), stage.world]);
    const props = { x: pick([0, 30]), width: 50, height: 50, reactive: true, backgroundColor: pick(['teal', '#f808']) };
    const made = scene.keep(pick(parts.actors)(parent, props, tools));
    outcome.predict = (model) => model.set(made, []).get(parent)?.push(made);
  },
  clone({ scene, stage, actor, pick, outcome }) {
    const parent = pick([stage, actor()]);
    const made = scene.keep(new troupe.Clone(parent, { source: actor(), y: 40, width: pick([25, 50, 70, 'auto']) }));
    outcome.predict = (model) => model.set(made, []).get(parent).push(made);
  },
  add({ actor, pick, outcome }) {
    const [parent, child, index] = [actor(), actor(), pick([undefined, 0, 1, 5])];
    const impossible = child.contains(parent) || child.destroyed || parent.destroyed;
    parent.addChild(child, index);
    demand(!impossible, `${parent} took ${child}`);
    outcome.predict = (model) => {
      detach(model, child);
      model.get(parent).splice(index ?? Infinity, 0, child);
    };
  },
  remove({ actor, outcome }) {
    const child = actor();
    child.parent?.removeChild(child);
    outcome.predict = (model) => detach(model, child);
  },
  replace({ actor, outcome }) {
    const [child, other] = [actor(), actor()];
    const { parent } = child;
    parent?.replaceChild(child, other);
    if (!parent || child === other) return;
    outcome.predict = (model) => {
      detach(model, other);
      model.get(parent).splice(model.get(parent).indexOf(child), 1, other);
    };
  },
  sort({ actor, callback, outcome }) {
    const parent = actor();
    parent.sortChildren((a, b) => callback() ?? b.entity - a.entity);
    outcome.predict = (model) => model.get(parent).sort((a, b) => b.entity - a.entity);
  },
  destroy({ stage, actor, pick, outcome }) {
    const doomed = actor();
    if (doomed === stage && pick([0, 1, 2])) return;
    doomed.destroy();
    outcome.predict = (model) => (doomed === stage ? model.clear() : erase(model, doomed));
  },
  load({ scene, actor, callback, outcome }) {
    const parent = actor();
    const script = troupe.loadScript(parent, parts.script, { handlers: { run: callback } });
    const [box, a, b] = ['box', 'a', 'b'].map((id) => scene.keep(script.get(id)));
    scene.scripts.push({ script, actors: [box, a, b] });
    outcome.predict = (model) => model.set(box, [a, b]).set(a, []).set(b, []).get(parent).push(box);
  },
  unload({ scene, pick, outcome }) {
    const loaded = pick(scene.scripts);
    loaded?.script.destroy();
    outcome.predict = (model) => loaded?.actors.map((actor) => erase(model, actor));
  },
};

const propertySteps = {
  set({ scene, actor, pick }) {
    const [target, name, before] = [actor(), pick(Object.keys(parts.values)), scene.interruptions];
    const value = pick(parts.values[name]);
    target[name] = value;
    const plain = typeof value === 'boolean' || (typeof value === 'number' && !target.transition);
    if (!plain || target.styles || scene.interruptions !== before || ['margin', 'padding'].includes(name)) return;
    if (target === scene.stage && name === 'reactive') return demand(target.reactive, 'the stage is not reactive');
    demand(target[name] === value, `${target}: ${name} reads ${target[name]}, not ${value}`);
  },
  layout: attach(parts.layouts, (owner, layout) => owner.set({ layout })),
  content: attach(parts.contents, (owner, content) => owner.set({ content })),
  constrain: attach(parts.constraints, (owner, part) => owner.addConstraint(part)),
  effect: attach(parts.effects, (owner, part) => owner.addEffect(part)),
  action({ scene, actor, pick, callback }) {
    const [Action, ...names] = pick(parts.actions);
    const action = new Action();
    scene.parts.push(action);
    action.on(pick(names), callback);
    actor().addAction(action);
  },
  strip: ({ actor, pick }) =>
    actor().set(pick([{ constraints: [] }, { effects: [] }, { actions: [] }, { layout: null }, { content: null }])),
  alter({ scene, actor, pick }) {
    const target = pick([
      ...scene.parts,
      ...scene.actors.filter((each) => ['source', 'text', 'fill'].some((name) => name in each)),
    ]);
    const changes = {
      enabled: pick([true, false]),
      source: actor(),
      spacing: 9,
      progress: pick([0, 0.3, 1]),
      text: 'Two',
      outline: pick([null, { width: 2 }]),
      textShadow: pick([null, '9px 9px 4px']),
      textGradient: pick([null, 'linear-gradient(red, blue)']),
      reveal: pick([0, 2, Infinity]),
      wrap: pick([true, false]),
      gap: pick([0, 7, '10%']),
      justifyContent: pick(['flex-start', 'center', 'space-between']),
      alignItems: pick(['stretch', 'baseline', 'flex-end']),
      path: pick(['M 0 0 H 60 V 60 Z', 'M -9 0 Q 60 0 50 50 L 0 30 Z']),
      fill: pick([null, 'gold', 'linear-gradient(red, blue)']),
      strokeWidth: pick([0, 3, 20]),
      strokeEnd: pick([0.4, 1]),
      sweep: pick([90, 360]),
    };
    const name = pick(Object.keys(changes).filter((key) => target?.$properties?.has(key)));
    if (name) target[name] = changes[name];
  },
  mask: ({ actor, pick }) => actor().set({ mask: pick([actor(), null]) }),
  share({ scene, actor, pick }) {
    const shared = scene.parts.filter((part) => part instanceof troupe.LayoutManager);
    actor().layout = pick(shared) ?? null;
  },
  rescale: ({ stage, pick }) =>
    stage.set(pick([{ fontSize: 20 }, { width: 150 }, { paused: true }, { pixelRatio: 1.5 }])),
};

const timeSteps = {
  tick: ({ stage, pick }) => stage.tick(pick([0, 16, 16, 60, 600])),
  animate(tools) {
    const { actor, pick, callback } = tools;
    const easing = pick(['linear', 'ease-out-back', 'steps(3)', troupe.spring(), (time) => callback() ?? time]);
    const timing = pick([{}, { delay: 20 }, { repeat: Infinity }, { repeat: 2, autoReverse: true }, { duration: 0 }]);
    follow(tools, actor().animate(pick(goals), { duration: 50, easing, ...timing }));
  },
  animatePart(tools) {
    const part = tools.pick(tools.scene.parts);
    const name = ['offset', 'spacing', 'factor', 'radius'].find((key) => part?.$properties?.has(key));
    if (part?.pointAt && part.close) follow(tools, part[tools.pick(['open', 'close'])]({ duration: 50 }));
    else if (name) follow(tools, part.animate({ [name]: 1 }, { duration: 50 }));
  },
  group(tools) {
    const { actor, pick } = tools;
    const group = new troupe.TransitionGroup().to([actor(), actor()], pick(goals), { duration: 40, stagger: 10 });
    follow(tools, group.to(actor(), { rotation: 20 }, { duration: 30 }));
    group.play();
  },
  control({ scene, pick }) {
    const method = pick(['pause', 'play', 'stop', 'finish', 'reverse', 'seek']);
    pick(scene.transitions)?.[method](...(method === 'seek' ? [25] : []));
  },
};

const inputSteps = {
  pointer: ({ stage, pick }) =>
    pointer(stage, pick, pick(['pointerdown', 'pointermove', 'pointerup', 'pointercancel', 'pointerleave'])),
  drag({ scene, stage, pick }) {
    const finger = pick([{}, { pointerId: 2, pointerType: 'touch' }]);
    const [stageX, stageY, travel] = [pick(places), pick([5, 35]), pick([0, 30])];
    for (const [at, type] of ['pointerdown', 'pointermove', 'pointermove', 'pointerup']
      .slice(0, pick([3, 4, 4]))
      .entries()) {
      stage.inject({ type, stageX: stageX + (at * travel) / 2, stageY, ...finger });
      if (scene.depth === 1) stage.tick(16);
    }
  },
  key: ({ stage, pick }) =>
    stage.inject(
      pick([
        ...['Tab', 'Enter', 'ArrowRight', 'PageDown'].map((key) => ({ type: 'keydown', key })),
        { type: 'wheel', stageX: 35, stageY: 20, deltaY: 30 },
        { type: 'blur' },
      ]),
    ),
  focus: ({ actor }) => actor().focus(),
  grab: ({ scene, actor, pick }) => scene.releases.push(actor()[pick(['grabPointer', 'grabKeys'])]()),
};

export const steps = {
  ...treeSteps,
  ...propertySteps,
  ...timeSteps,
  ...inputSteps,
  listen: ({ scene, actor, pick, callback }) => scene.releases.push(actor().on(pick(signals), callback)),
  system: ({ scene, stage, pick, callback }) =>
    scene.releases.push(troupe.addSystem(stage.world, pick(phases), callback)),
  release: ({ scene, pick }) => pick(scene.releases)?.(),
  read({ scene, stage, actor, pick }) {
    const [target, before] = [actor(), scene.interruptions];
    pick([() => target.stageVertices(), () => target.paintVolume('screen'), () => stage.actorAt(35, 20, 'all')])();
    if (scene.depth > 1 || before !== scene.interruptions) return;
    checkGeometry(target);
    checkPick(stage, pick(places), pick(places));
  },
  /** Moves the columns and detaches their views, as one more row in a full table would. */
  grow({ stage, pick }) {
    const { memory } = stage.$world;
    for (const table of [pick(tableNames), 'Status']) {
      if (memory.capacity(table) < 2048) memory.reserve(table, memory.capacity(table) + 1);
    }
  },
  fail({ scene, fault }) {
    if (scene.depth === 1) return;
    scene.failed = true;
    throw fault;
  },
};
