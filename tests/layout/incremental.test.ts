import fc from 'fast-check';
import {
  Actor,
  AlignConstraint,
  BindConstraint,
  BinLayout,
  BoxLayout,
  createStage,
  FixedLayout,
  FlexLayout,
  FlowLayout,
  GridLayout,
  SnapConstraint,
  TableLayout,
  TroupeError,
} from 'troupe-engine';
import { expect, test } from 'vitest';
import { boxOf, RadialLayout, SquareBelow, Words } from './extensions.ts';

// The model is what was assigned. One stage is laid out between the edits; another is built from the model at the end.

const { boolean, constantFrom: among, nat, oneof, record } = fc;
const some = (fields) =>
  oneof(...Object.entries(fields).map(([name, value]) => record({ [name]: value }, { noNullPrototype: true })));
const length = oneof({ arbitrary: nat(120), weight: 4 }, among(7.5, '2em'));
const gap = among(0, 3, 8, '0.5em');
const unsettable = oneof({ arbitrary: length, weight: 2 }, among('auto'), among('25%', '50%', '100%'));
const alignment = among('fill', 'start', 'center', 'end');
const orientation = among('horizontal', 'vertical');
const edge = among('left', 'right', 'top', 'bottom');
const fields = (names, arbitrary) => Object.fromEntries(names.split(' ').map((name) => [name, arbitrary]));

const props = some({
  ...fields('x y width height minWidth minHeight naturalWidth naturalHeight maxWidth maxHeight', unsettable),
  ...fields('padding paddingLeft paddingBottom', gap),
  aspectRatio: among('auto', 0.5, 2),
  ...fields('marginTop marginLeft marginRight', gap),
  ...fields('xAlign yAlign', oneof(alignment, among('auto'))),
  ...fields('xExpand yExpand', among(true, true, false, 'auto')),
  ...fields('visible ignoreLayout reactive', boolean()),
  textDirection: among('rtl', 'ltr', 'inherit'),
  requestMode: among('height-for-width', 'width-for-height'),
});
const spacings = fields('columnSpacing rowSpacing', gap);
const flexAlignment = among('stretch', 'stretch', 'flex-end', 'center', 'baseline');
const flex = {
  direction: among('row', 'column', 'row-reverse', 'column-reverse'),
  wrap: among(false, false, true, 'reverse'),
  ...fields('rowGap columnGap', gap),
  ...fields('justifyContent alignContent', among('stretch', 'center', 'space-between')),
  alignItems: flexAlignment,
};
const parameters = new Map([
  [FlexLayout, flex],
  [BoxLayout, { orientation, spacing: gap, homogeneous: boolean(), packStart: boolean() }],
  [FlowLayout, { orientation, ...spacings, snapToGrid: boolean(), minColumnWidth: length, maxRowHeight: length }],
  [GridLayout, { orientation, ...spacings, columnHomogeneous: boolean(), rowHomogeneous: boolean() }],
  [BinLayout, { xAlign: alignment, yAlign: alignment }],
  [TableLayout, spacings],
  [RadialLayout, { radius: length }],
  [FixedLayout, {}],
]);
const constraints = new Map([
  [AlignConstraint, { axis: among('x', 'y', 'both'), factor: among(0, 0.5, 1) }],
  [BindConstraint, { coordinate: among('x', 'height', 'position', 'size', 'all'), offset: gap }],
  [SnapConstraint, { fromEdge: edge, toEdge: edge, offset: gap }],
  [SquareBelow, {}],
]);
const instanceOf = (types) =>
  oneof(...[...types].map(([type, values]) => record({ type: among(type), values: record(values) })));
const manager = oneof({ arbitrary: instanceOf(parameters), weight: 2 }, instanceOf([[FlexLayout, flex]]));
const flexPlacement = {
  ...fields('grow shrink', among(0, 0.5, 1, 2)),
  basis: oneof(nat(120), among('auto', '40%')),
  alignSelf: flexAlignment,
};
const place = some({
  ...fields('column row', oneof(nat(3), among('auto'))),
  ...fields('columnSpan rowSpan', among(1, 2, 3)),
});

const sourced = (type, source) => (type === SquareBelow ? { sources: [source] } : { source });

/** Assigns values to an actor and to its model. The model keeps them in order, since a shorthand overwrites its parts. */
function assign({ models }, actor, values) {
  for (const name in values) delete models.get(actor)[name];
  Object.assign(models.get(actor.set(values)), values);
}

/** Each edit: how often it comes, what it takes, and what it does to the scene and the model of actor `a`. */
const edits = {
  add: [
    6,
    record({ words: nat(30), first: props, second: props, layout: fc.option(manager, { freq: 2 }) }),
    (scene, a, _b, { words, first, second, layout }) => {
      const values = { ...first, ...second, ...(words > 20 && { count: words - 15 }) };
      const actor = new (words > 20 ? Words : Actor)(a, {
        ...values,
        layout: layout && new layout.type(layout.values),
      });
      scene.models.set(actor, { ...values });
    },
  ],
  set: [8, props, (scene, a, _b, values) => a !== a.stage && assign(scene, a, values)],
  move: [3, nat(99), (scene, a, _b, x) => a !== a.stage && Object.assign(scene.models.get(a.set({ x })), { x })],
  tween: [
    2,
    some(fields('x y width height maxWidth', oneof(nat(99), among('30%')))),
    (scene, a, _b, values) => {
      if (a === a.stage) return;
      a.animate(values, { duration: 10 });
      a.stage.tick(10);
      Object.assign(scene.models.get(a), values);
    },
  ],
  size: [
    3,
    record(fields('width height', nat(99)), { noNullPrototype: true }),
    (scene, a, _b, values) => a !== a.stage && Object.assign(scene.models.get(a.set(values)), values),
  ],
  reword: [
    2,
    nat(30),
    (scene, a, _b, n) =>
      a instanceof Words && Object.assign(scene.models.get(a.set({ count: n + 1 })), { count: n + 1 }),
  ],
  swap: [2, fc.option(manager), (_scene, a, _b, layout) => a.set({ layout: layout && new layout.type(layout.values) })],
  share: [1, nat(), (_scene, a, b) => a.set({ layout: b.layout })],
  tune: [
    2,
    fc.tuple(...[...parameters.values()].map((values) => record(values))),
    (_scene, a, _b, all) => a.layout?.set(all[[...parameters.keys()].indexOf(a.layout.constructor)]),
  ],
  place: [3, place, (_scene, a, _b, values) => a.parent?.layout instanceof GridLayout && a.set({ placement: values })],
  flex: [
    3,
    some(flexPlacement),
    (_scene, a, _b, values) => a.parent?.layout instanceof FlexLayout && a.set({ placement: values }),
  ],
  adopt: [3, nat(3), (_scene, a, b, index) => b.addChild(a, index)],
  remove: [1, nat(), (_scene, a) => a.parent?.removeChild(a)],
  destroy: [1, nat(), (_scene, a) => a !== a.stage && a.destroy()],
  constrain: [
    3,
    instanceOf(constraints),
    (_scene, a, b, { type, values }) => a !== a.stage && a.addConstraint(new type({ ...values, ...sourced(type, b) })),
  ],
  resource: [1, nat(), (_scene, { constraints: [first] }, b) => first?.set(sourced(first.constructor, b))],
  offset: [1, gap, (_scene, a, _b, offset) => a.constraints.find((one) => 'offset' in one)?.set({ offset })],
  toggle: [1, boolean(), (_scene, a, _b, enabled) => a.constraints.at(-1)?.set({ enabled })],
  release: [1, nat(), (_scene, a) => a.removeConstraint(a.constraints[0])],
  rescale: [1, among(10, 16, 20), (_scene, a, _b, fontSize) => a.stage.set({ fontSize })],
  resize: [1, nat(400), (_scene, a, _b, width) => a.stage.set({ width: width + 1 })],
};

const step = record({
  edit: oneof(
    ...Object.entries(edits).map(([name, [weight, values]]) => ({ weight, arbitrary: fc.tuple(among(name), values) })),
  ),
  a: nat(1000),
  b: nat(1000),
  after: among('tick', 'tick', 'read', 'ask', 'nothing', 'nothing'),
});

function play(scene, { edit: [name, values], a, b, after }) {
  const pick = (index) => {
    const alive = [...scene.models.keys()].filter((actor) => !actor.destroyed);
    return alive[index % alive.length];
  };
  try {
    edits[name][2](scene, pick(a), pick(b), values);
  } catch (error) {
    if (!(error instanceof TroupeError && error.code === 'cycle')) throw error;
  }
  if (after === 'tick') scene.stage.tick(16);
  if (after === 'read') boxOf(pick(b));
  if (after === 'ask') pick(b).preferredHeight(a % 100);
}

const valuesOf = (object, names) => Object.fromEntries(names.map((name) => [name, object[name]]));

function rebuild({ stage, models }, fresh) {
  const twins = new Map();
  const copy = (actor, twin) => {
    twins.set(actor, twin);
    const type = actor.layout?.constructor;
    if (type) twin.layout = new type(valuesOf(actor.layout, Object.keys(parameters.get(type))));
    if (actor.parent?.layout instanceof GridLayout)
      twin.placement = valuesOf(actor.placement, ['column', 'row', 'columnSpan', 'rowSpan']);
    if (actor.parent?.layout instanceof FlexLayout)
      twin.placement = valuesOf(actor.placement, Object.keys(flexPlacement));
    for (const child of actor.children) copy(child, new child.constructor(twin, models.get(child)));
  };
  copy(stage, fresh.set({ width: stage.width, fontSize: stage.fontSize }));
  for (const [actor, model] of models) {
    if (!actor.destroyed && !actor.parent && actor !== stage) copy(actor, new actor.constructor(fresh.world, model));
  }
  for (const [actor, twin] of twins) {
    for (const one of actor.constraints.filter(({ enabled, sources }) => enabled && sources.length)) {
      const type = one.constructor;
      const values = valuesOf(one, Object.keys(constraints.get(type)));
      twin.addConstraint(new type({ ...values, ...sourced(type, twins.get(one.sources[0])) }));
    }
  }
  return twins;
}

const results = (actor) => [boxOf(actor), actor.preferredWidth(), actor.preferredHeight(50)];

test('after any edits, incremental layout equals a fresh layout of the same tree', async () => {
  const property = fc.asyncProperty(fc.array(step, { maxLength: 120, size: 'max' }), async (steps) => {
    const [stage, fresh] = await Promise.all([createStage(), createStage()]);
    const errors = [];
    for (const one of [stage, fresh]) one.on('error', (error) => errors.push(error));
    const scene = { stage, models: new Map([[stage, {}]]) };
    for (const one of steps) play(scene, one);
    const twins = rebuild(scene, fresh);
    expect([...twins.keys()].map(results)).toEqual([...twins.values()].map(results));
    expect(errors).toEqual([]);
    stage.destroy();
    fresh.destroy();
  });
  const { LAYOUT_SEED = 1, LAYOUT_RUNS = 250 } = process.env;
  await fc.assert(property, { seed: Number(LAYOUT_SEED), numRuns: Number(LAYOUT_RUNS) });
}, 600_000);
