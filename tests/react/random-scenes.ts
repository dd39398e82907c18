/** Random histories of a React scene, as plain data. updates.ts plays them. */
import fc from 'fast-check';

const oneOf = fc.constantFrom;
const some = (model) => fc.record(model, { requiredKeys: [] });
/** Like `some`, but each member is there only one time in six. */
const few = (model) =>
  fc
    .record(
      Object.fromEntries(Object.entries(model).map(([name, value]) => [name, fc.tuple(fc.noBias(fc.nat(5)), value)])),
    )
    .map((all) =>
      Object.fromEntries(Object.entries(all).flatMap(([name, [odds, value]]) => (odds === 5 ? [[name, value]] : []))),
    );
const size = oneOf(10, 25, 60, '2em', '50%');

/** States change nothing that moves an actor, which could then flicker under the pointer. */
const styles = oneOf(
  { hovered: { backgroundColor: 'gold', boxShadow: '0 0 0 3px blue' }, pressed: { opacity: 0.5 } },
  { disabled: { padding: 5, zIndex: 2, width: 40 }, focusVisible: { cornerRadius: 9, borderWidth: 2 } },
);

/** What widgets take as well. */
const common = {
  x: size,
  y: size,
  width: size,
  margin: oneOf(1, [2, 3]),
  marginTop: oneOf(4, 5),
  padding: oneOf(1, 2),
  paddingLeft: oneOf(3, 6),
  opacity: oneOf(0.25, 0.5),
  backgroundColor: oneOf('red', 'blue'),
  boxShadow: oneOf('2px 3px 4px black', 'inset 0 0 0 2px lime'),
  zIndex: oneOf(-1, 1),
  visible: oneOf(true, true, false),
  disabled: fc.boolean(),
  xExpand: fc.boolean(),
  styles,
};

/** A handler is `true`, since a function cannot be sent to a page. */
const actorProps = fc
  .tuple(
    few(common),
    some({ height: size, width: size, backgroundColor: common.backgroundColor, reactive: fc.boolean() }),
    few({
      scale: oneOf(2, 3),
      scaleY: oneOf(0.5, 4),
      clipToAllocation: fc.boolean(),
      onClicked: oneOf(true),
      onPointerDown: oneOf(true),
      transition: oneOf({ duration: 50 }),
      enter: oneOf({ opacity: 0 }, { width: 0 }),
      exit: oneOf({ opacity: 0 }),
    }),
  )
  .map((parts) => Object.assign({}, ...parts));

const words = oneOf('a', 'bb cc');
const options = oneOf(['a', 'bb cc'], ['bb cc', 'd', 'a']);
const looks = { variant: oneOf('primary', 'danger'), theme: oneOf('darkTheme', 'pixelTheme', 'lightTheme') };
const widget = (always, sometimes = {}) =>
  fc
    .tuple(few({ ...common, ...looks }), fc.record(always), some(sometimes))
    .map((parts) => Object.assign({}, ...parts));
const actor = (own) => fc.tuple(actorProps, some(own)).map((parts) => Object.assign({}, ...parts));

/** The props of each class that may have children. Inputs are controlled, so that what the user does leaves no trace. */
const CONTAINERS = {
  Actor: actor({}),
  ScrollActor: actor({}),
  Text: actor({
    font: oneOf('10px Cousine', 'bold 14px Cousine'),
    fontSize: oneOf(8, 20),
    text: words,
    spans: oneOf(['d', { text: 'e', color: 'red' }]),
    outline: oneOf({ width: 1, color: 'lime' }),
    textShadow: oneOf('2px 2px red'),
  }),
  Shape: actor({
    path: oneOf('M 0 0 H 50 V 40 Z', 'M -6 0 Q 40 -9 30 30 L 0 20 Z'),
    fill: oneOf('teal', 'linear-gradient(red, blue)'),
    stroke: oneOf('black'),
    strokeWidth: oneOf(2, 7),
  }),
  Widget: widget({}, { theme: looks.theme }),
};
const LEAVES = {
  Button: widget({}, { text: words }),
  Checkbox: widget({ checked: fc.boolean() }, { text: words }),
  Toggle: widget({ checked: fc.boolean() }, { text: words }),
  Slider: widget({ value: oneOf(0, 30, 100) }, { max: oneOf(100, 200) }),
  ProgressBar: widget({ value: oneOf(0, 30, 100) }),
  RadioGroup: widget({ value: words, options }),
  Select: widget({ value: words, options }),
  Tabs: widget({ selected: oneOf(0, 1), labels: options }),
  TextField: widget({ value: oneOf('', 'ab') }, { placeholder: words }),
};

/** A class's name and its props. It becomes an inline object or a child, as `inline` says. */
const attachment = (names, props) => fc.record({ name: oneOf(...names), props: some(props), inline: fc.boolean() });

const placement = some({ grow: oneOf(1, 2), alignSelf: oneOf('center') });
const held = {
  layout: fc.option(
    fc.oneof(
      attachment(['BoxLayout'], { spacing: oneOf(2, 5) }),
      attachment(['FlexLayout'], {
        gap: oneOf(1, 3),
        columnGap: oneOf(7),
        wrap: fc.boolean(),
        direction: oneOf('column'),
      }),
    ),
  ),
  effect: fc.option(attachment(['BlurEffect', 'DesaturateEffect'], { enabled: fc.boolean() }), { freq: 2 }),
  action: fc.option(attachment(['TapAction', 'ClickAction'], { enabled: fc.boolean() })),
  /** Whether its first child is its mask. */
  masked: oneOf(false, false, false, true),
};

/**
 * Makes most versions differ from the one before in one prop at most. A change that forgets to mark its actor dirty would
 * be hidden by any other change to that actor.
 */
function withSmallEdits(versions) {
  let last = null;
  return versions.map((next) => {
    last = last && next && next.edit % 6 ? takeOne(last, next) : next;
    return last;
  });
}

/** A version with one prop, or else its layout's options or its mask, as another version has it. */
function takeOne(last, next) {
  const differing = (a, b) =>
    Object.keys({ ...a, ...b }).filter((key) => JSON.stringify(a[key]) !== JSON.stringify(b[key]));
  const swap = (a, b) => {
    const names = differing(a, b);
    const name = names[Math.floor(next.edit / 6) % names.length];
    return name ? { ...a, [name]: b[name] } : a;
  };
  if (next.edit % 6 === 1) return { ...last, masked: next.masked };
  if (next.edit % 6 < 4 && last.layout && last.layout.name === next.layout?.name) {
    return { ...last, layout: { ...last.layout, props: swap(last.layout.props, next.layout.props) } };
  }
  return { ...last, props: swap(last.props, next.props) };
}

/** The versions of one element over a history, in some of which it is absent. It keeps its class, and so is updated. */
function element(versions, depth) {
  const over = (record) =>
    fc
      .array(
        fc.option(fc.record({ ...record, placement, order: fc.nat(3), edit: fc.noBias(fc.nat(719)) }), { freq: 8 }),
        {
          minLength: versions,
          maxLength: versions,
        },
      )
      .map(withSmallEdits);
  const leaves = Object.entries(LEAVES).map(([type, props]) =>
    fc.record({ type: oneOf(type), versions: over({ props }) }),
  );
  const containers = Object.entries(CONTAINERS).map(([type, props]) =>
    fc.record({
      type: oneOf(type),
      versions: over({ props, ...held }),
      children: depth ? fc.array(element(versions, depth - 1), { maxLength: 3 }) : oneOf([]),
    }),
  );
  return fc.oneof(fc.oneof(...leaves), fc.oneof(...containers), fc.oneof(...containers));
}

const VERSIONS = 5;

const point = fc.tuple(fc.nat(90), fc.nat(60));

/** Elements; for each of their versions, what the user does after it and how long it lasts; and the pointer's last place. */
export const histories = fc.record({
  elements: fc.array(element(VERSIONS, 2), { minLength: 1, maxLength: 4 }),
  moments: fc.array(fc.record({ input: oneOf('none', 'move', 'click', 'tab'), point, ms: oneOf(0, 20, 1000) }), {
    minLength: 2,
    maxLength: VERSIONS,
  }),
  point,
});
