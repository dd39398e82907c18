/** Makes seeded random flex trees, in the format of tests/conformance/README.md, and has the browser's CSS lay them out. */
import { createStage } from 'troupe-engine';
import { buildTree, wrongBoxes } from '../../layout/flex-trees.ts';

const ITEM_ALIGNMENTS = ['stretch', 'flex-start', 'flex-end', 'center', 'start', 'end'];
const CONTENT_ALIGNMENTS = [...ITEM_ALIGNMENTS, 'space-between', 'space-around', 'space-evenly'];
const WORDS = 'a of the deck holds ten cups and one sword'.split(' ');

/** Cousine's characters are 1229/2048 em wide. This spacing makes that 0.6, since a `Text` asks for whole pixels. */
const fontOf = (size) => ({ font: `${size}px Cousine`, letterSpacing: size * (0.6 - 1229 / 2048) });

function dice(seed) {
  let state = Math.imul(seed, 0x9e3779b1);
  const next = () => {
    state = (state + 0x6d2b79f5) | 0;
    const mixed = Math.imul(state ^ (state >>> 15), state | 1);
    return ((mixed ^ (mixed >>> 13)) >>> 0) / 2 ** 32;
  };
  const int = (min, max) => min + Math.floor(next() * (max - min + 1));
  return {
    int,
    chance: (share) => next() < share,
    pick: (list) => list[int(0, list.length - 1)],
    /** An object with each of the values, by the chance that comes with it. */
    some: (fields) =>
      Object.fromEntries(
        Object.entries(fields).flatMap(([name, [share, value]]) => (next() < share ? [[name, value]] : [])),
      ),
  };
}

/** One axis of an item's size. Its minimum is always set, because without one an actor's differs from CSS's `auto`. */
function randomSize({ int, chance, pick, some }, side, takesPercentages, least) {
  const Side = side === 'width' ? 'Width' : 'Height';
  const percent = (min, max) => `${int(min, max)}%`;
  if (chance(0.15)) return { [side]: least + int(0, 120) };
  const size =
    takesPercentages && chance(0.15) ? { [side]: percent(10, 100) } : some({ [`natural${Side}`]: [0.35, int(0, 200)] });
  const max = takesPercentages && chance(0.3) ? percent(20, 100) : int(20, 200);
  return { ...size, [`min${Side}`]: least + pick([0, 0, 0, int(1, 50)]), ...some({ [`max${Side}`]: [0.15, max] }) };
}

function randomLayout({ int, pick, some }) {
  const direction = pick(['row', 'row', 'row', 'column', 'column', 'row-reverse', 'column-reverse']);
  const alignments = direction.startsWith('row') ? [...ITEM_ALIGNMENTS, 'baseline', 'baseline'] : ITEM_ALIGNMENTS;
  return {
    direction,
    ...some({
      wrap: [0.35, pick([true, true, 'reverse'])],
      rowGap: [0.4, int(1, 14)],
      columnGap: [0.4, int(1, 14)],
      justifyContent: [0.5, pick(CONTENT_ALIGNMENTS)],
      alignItems: [0.5, pick(alignments)],
      alignContent: [0.5, pick(CONTENT_ALIGNMENTS)],
    }),
  };
}

function randomItem(roll, parent, depth) {
  const { int, chance, pick, some } = roll;
  const sides = () => [int(0, 9), int(0, 9), int(0, 9), int(0, 9)];
  const isRow = parent.layout.direction.startsWith('row');
  // CSS ignores a percentage of a height that comes from the content, where an actor applies it afterwards.
  const hasHeight = typeof parent.props.height === 'number';
  const kind = depth < 3 && chance(0.35) ? 'container' : pick(['text', 'box']);
  const fontSize = pick([10, 20]);
  const props = {
    ...some({ margin: [0.3, sides()], padding: [0.3, sides()], textDirection: [0.05, pick(['ltr', 'rtl'])] }),
    // A text is never narrower than its longest word and its padding, so that no word is broken.
    ...randomSize(roll, 'width', true, kind === 'text' ? 3 * fontSize + 18 : 0),
    ...randomSize(roll, 'height', hasHeight, 0),
  };
  const placement = some({
    grow: [0.4, pick([0.25, 1, 1, 2, 3])],
    shrink: [0.3, pick([0, 0.5, 2, 3])],
    basis: [0.15, (isRow || hasHeight) && chance(0.3) ? `${int(0, 80)}%` : pick([0, int(1, 150)])],
    alignSelf: [0.2, pick(isRow ? [...ITEM_ALIGNMENTS, 'baseline'] : ITEM_ALIGNMENTS)],
  });
  if (kind === 'container') return withChildren(roll, { props, placement }, depth);
  if (kind === 'box') {
    // Whether a stretched height gives a width is decided otherwise in a row whose own height is not set.
    const stretches = (placement.alignSelf ?? parent.layout.alignItems ?? 'stretch') === 'stretch';
    const ratio = isRow && stretches && !hasHeight ? {} : some({ aspectRatio: [0.2, pick([0.5, 1, 2])] });
    return { props: { ...props, ...ratio }, placement };
  }
  const text = Array.from({ length: int(1, 12) }, () => pick(WORDS)).join(' ');
  return { props: { ...props, text, ...fontOf(fontSize), wrap: true }, placement };
}

function withChildren(roll, node, depth) {
  const container = { ...node, layout: randomLayout(roll) };
  return {
    ...container,
    children: Array.from({ length: roll.int(1, 4) }, () => randomItem(roll, container, depth + 1)),
  };
}

function randomTree(seed) {
  const roll = dice(seed);
  const { int, some } = roll;
  const props = some({
    width: [0.85, int(150, 700)],
    height: [0.6, int(100, 600)],
    padding: [0.5, int(1, 12)],
    textDirection: [0.2, 'rtl'],
  });
  return withChildren(roll, { props }, 0);
}

const css = (length) =>
  Array.isArray(length) ? length.map(css).join(' ') : typeof length === 'number' ? `${length}px` : length;

/** The element that stands for a node, as docs/layout.md translates its properties. */
function elementOf({ props, placement = {}, layout, children = [] }) {
  const element = document.createElement('div');
  const pixels = (size) => (typeof size === 'number' ? size : undefined);
  const style = {
    boxSizing: 'border-box',
    width: css(props.width ?? props.naturalWidth),
    height: css(props.height ?? props.naturalHeight),
    minWidth: css(pixels(props.width) ?? props.minWidth),
    minHeight: css(pixels(props.height) ?? props.minHeight),
    ...Object.fromEntries(['maxWidth', 'maxHeight', 'margin', 'padding'].map((name) => [name, css(props[name])])),
    aspectRatio: props.aspectRatio,
    direction: props.textDirection,
    font: props.font,
    letterSpacing: css(props.letterSpacing),
    flexGrow: placement.grow,
    flexShrink: placement.shrink,
    flexBasis: css(placement.basis),
    alignSelf: placement.alignSelf,
    ...(layout && {
      display: 'flex',
      flexDirection: layout.direction,
      flexWrap: layout.wrap === 'reverse' ? 'wrap-reverse' : layout.wrap && 'wrap',
      rowGap: css(layout.rowGap),
      columnGap: css(layout.columnGap),
      justifyContent: layout.justifyContent,
      alignItems: layout.alignItems,
      alignContent: layout.alignContent,
    }),
  };
  for (const [name, value] of Object.entries(style)) if (value !== undefined) element.style[name] = `${value}`;
  element.append(props.text ?? '', ...children.map(elementOf));
  return element;
}

/** A node with the boxes that its elements have. */
function withBoxes(node, element, origin) {
  const { x, y, width, height } = element.getBoundingClientRect();
  const children = node.children?.map((child, index) => withBoxes(child, element.children[index], { x, y }));
  return { ...node, box: [x - (origin?.x ?? x), y - (origin?.y ?? y), width, height], children };
}

/** Lays a tree out with CSS and on a stage. Returns it with the browser's boxes, and the nodes that differ. */
function compare(stage, tree) {
  const element = document.body.appendChild(elementOf(tree));
  element.style.position = 'absolute';
  element.style.width ||= 'max-content';
  const expected = withBoxes(tree, element);
  const actor = buildTree(stage, tree);
  // The browser rounds each length to a 64th of a pixel.
  const wrong = wrongBoxes(actor, expected, 0.1);
  element.remove();
  actor.destroy();
  return { expected, wrong };
}

/** Each tree that is a step simpler than this one: without one child, or without one setting that may be left out. */
function* simplerTrees(node) {
  for (const [index, child] of (node.children ?? []).entries()) {
    if (node.children.length > 1) yield { ...node, children: node.children.toSpliced(index, 1) };
    for (const simpler of simplerTrees(child)) yield { ...node, children: node.children.with(index, simpler) };
  }
  const hasPercentages = /%/.test(JSON.stringify(node.children ?? []));
  for (const group of ['props', 'placement', 'layout']) {
    for (const name of Object.keys(node[group] ?? {})) {
      if (/^(min|text$|font|letterSpacing|direction)/.test(name) || (name === 'wrap' && group === 'props')) continue;
      const { [name]: value, ...rest } = node[group];
      if (name === 'height' && hasPercentages) continue;
      if (typeof value === 'number' && name === 'width') rest.minWidth = 'text' in rest ? 78 : 0;
      if (typeof value === 'number' && name === 'height') rest.minHeight = 0;
      yield { ...node, [group]: rest };
    }
  }
}

/** The simplest tree that can be reached from one that differs, and that still differs. */
function shrink(stage, tree) {
  for (const simpler of simplerTrees(tree)) if (compare(stage, simpler).wrong.length) return shrink(stage, simpler);
  return compare(stage, tree);
}

/** Compares the trees of some seeds. Returns the seeds that differ, and the first few of them made as simple as possible. */
export async function compareWithCss(firstSeed, count, examples = 3) {
  const stage = await createStage();
  const seeds = Array.from({ length: count }, (_, index) => firstSeed + index);
  const differing = seeds.filter((seed) => compare(stage, randomTree(seed)).wrong.length);
  return {
    differing,
    examples: differing.slice(0, examples).map((seed) => JSON.stringify(shrink(stage, randomTree(seed)))),
  };
}
