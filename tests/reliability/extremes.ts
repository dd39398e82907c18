/** Scenes that are extreme but allowed, by name. Each runs in Node and in a browser. */
import * as troupe from 'troupe-engine';

const { Actor, Clone, Text } = troupe;

/** Levels below the stage. */
export const DEPTH = 256;

class Inset extends troupe.LayoutManager {
  measure(_, [child], axis, forSize) {
    return (axis === 'x' ? child?.preferredWidth(forSize) : child?.preferredHeight(forSize)) ?? { min: 9, natural: 9 };
  }
  arrange(_, children, size) {
    return children.map(() => ({ x: 0, y: 0, ...size }));
  }
}

class Passing extends troupe.Effect {
  paint(_, paintActor) {
    paintActor();
  }
}

class Keeping extends troupe.Constraint {
  constrain(_, slot) {
    return slot;
  }
  adjustRequest(_, __, request) {
    return request;
  }
}

/** Nests actors to the full depth, and returns the outermost. */
export function tower(parent, props, depth = DEPTH) {
  const levels = [parent];
  while (levels.length < depth) levels.push(new Actor(levels.at(-1), props(levels.length)));
  new Actor(levels.at(-1), { width: 20, height: 20, backgroundColor: 'red', reactive: true, name: 'top' });
  return levels[1];
}

const managers = [
  troupe.BoxLayout,
  troupe.FlowLayout,
  troupe.GridLayout,
  troupe.BinLayout,
  troupe.FixedLayout,
  troupe.FlexLayout,
];
const filters = () => [new troupe.DesaturateEffect(), new Passing()];
const surfaces = [troupe.Zoom, troupe.Bounce, troupe.Glide, troupe.MagicLamp, troupe.PageTurn];
const huge = [1e18, -1e18, 1e-30];

function long(unit, props) {
  const text = unit.repeat(Math.floor(100_000 / unit.length));
  return (stage) => new Text(stage, { text, width: 150, ...props });
}

export const extremes = {
  ...Object.fromEntries(
    managers.map((Manager) => [
      `a ${Manager.name} at every level`,
      (stage) => tower(stage, () => ({ layout: new Manager(), margin: 0.25, xExpand: true })),
    ]),
  ),
  'mixed managers and request modes at every level': (stage) =>
    tower(stage, (level) => ({
      layout: new managers[level % 4](level % 4 < 3 ? { orientation: level % 3 ? 'horizontal' : 'vertical' } : {}),
      requestMode: level % 2 ? 'height-for-width' : 'width-for-height',
      margin: level % 5,
    })),
  'flex rows and columns that wrap, align baselines and take percentages at every level': (stage) =>
    tower(stage, (level) => ({
      layout: new troupe.FlexLayout({
        direction: level % 2 ? 'row' : 'column',
        wrap: level % 3 === 0,
        alignItems: level % 5 ? 'baseline' : 'stretch',
      }),
      maxWidth: '99%',
      aspectRatio: level % 7 ? 'auto' : 1.5,
      padding: level % 4,
    })),
  'a custom layout and constraint at every level': (stage) =>
    tower(stage, () => ({ layout: new Inset(), constraints: [new Keeping()] })),
  'a turned clip at every level': (stage) => tower(stage, () => ({ rotation: 0.1, clipToAllocation: true })),
  'an effect at every level': (stage) => tower(stage, (level) => ({ effects: [filters()[level % 2]] })),
  'the most effects at many levels': (stage) =>
    tower(stage, () => ({ effects: Array.from({ length: 64 }, () => new Passing()) }), 10),
  'too many effects inside each other': (stage) =>
    tower(stage, () => ({ effects: Array.from({ length: 64 }, () => new Passing()) }), 40),
  'a surface at every level': (stage) =>
    tower(stage, () => ({ effects: [new troupe.PageTurn({ progress: 0.99, columns: 2, rows: 2 })] })),
  'a clone at every level'(stage) {
    const source = new Actor(stage, { width: 9, height: 9, backgroundColor: 'red' });
    for (let level = tower(stage, () => ({})); level.firstChild; level = level.firstChild) new Clone(level, { source });
  },
  'the longest chain of clones, each at the top of a tower'(stage) {
    let source = null;
    for (let link = 0; link <= 8; link++) {
      const next = tower(
        link < 8 ? stage.world : stage,
        () => ({ layout: new Inset(), effects: filters() }),
        DEPTH - 1,
      );
      if (source) new Clone(next.findByName('top').parent, { source }).lower();
      source = next;
    }
  },
  'clones that multiply'(stage) {
    let source = new Actor(stage, { width: 9, height: 9, backgroundColor: 'red' });
    for (let link = 0; link < 8; link++) {
      const group = new Actor(stage);
      for (let copy = 0; copy < 20; copy++) new Clone(group, { source });
      source = group;
    }
  },
  'huge and tiny sizes, scales and turns'(stage) {
    for (const value of huge) {
      const size = Math.abs(value);
      const look = { width: 50, height: 50, backgroundColor: 'red', reactive: true };
      for (const props of [
        { width: size, height: size, cornerRadius: size, borderWidth: size },
        { x: value, y: value, z: value, margin: size },
        { padding: size, maxWidth: size, height: '1000000%', aspectRatio: 1e6 },
        { scale: value, pivot: [value, value], clipToAllocation: true },
        { rotation: value, rotationY: value, translationX: value, clip: [value, value, size, size] },
        { transform: Array(16).fill(value), childTransform: Array(16).fill(value) },
      ]) {
        const outer = new Actor(stage, { ...look, ...props });
        new Actor(new Actor(outer, { ...look, ...props }), { ...look, ...props }).animate({ x: -value, scale: -value });
        new Actor(stage, { ...look, ...props, effects: [new troupe.BlurEffect()] });
        new Clone(stage, { source: outer, ...props });
        new Text(stage, { text: 'Ace of cups', wrap: true, ...props });
        new Actor(stage, { ...look, ...props, content: new troupe.CanvasContent({ draw() {} }) });
        const source = { data: new Uint8Array(4), width: 1, height: 1 };
        new Actor(stage, { ...look, ...props, content: new troupe.ImageContent({ source, repeat: 'both' }) });
        for (const Surface of surfaces)
          new Actor(stage, { ...look, ...props, effects: [new Surface({ progress: 0.5 })] });
        new Actor(stage, { ...look, ...props, effects: [new troupe.Wobbly()] }).animate({ x: -value });
      }
    }
  },
  'huge children in every manager'(stage) {
    for (const Manager of managers) {
      const parent = new troupe.ScrollActor(stage, { layout: new Manager(), width: 100 });
      for (const width of [1e18, 0, '1e18em', 1e-30])
        new Actor(parent, { width, naturalHeight: width, xExpand: true, margin: width });
    }
  },
  'a huge stage': (stage) =>
    new Actor(stage.set({ width: 1e18, height: 2 }), { width: 1e18, height: 2, backgroundColor: 'red' }),
  'a grid with the widest spans at its farthest lines'(stage) {
    const grid = new Actor(stage, { layout: new troupe.GridLayout() });
    for (let at = -100_000; at <= 100_000; at += 2000) {
      new Actor(grid, { width: 9, height: 9, placement: { column: at, row: -at, columnSpan: 1000, rowSpan: 1000 } });
    }
  },
  'a chain of 5,000 constraints'(stage) {
    let source = new Actor(stage, { width: 9, height: 9 });
    for (let link = 0; link < 5000; link++) {
      source = new Actor(stage, { constraints: [new troupe.BindConstraint({ source, coordinate: 'all' })] });
    }
  },
  'the shortest lap, for ever': (stage) =>
    new Actor(stage).animate({ x: 1 }, { duration: 1e-30, repeat: Infinity }).on('completed', () => {}),
  'the longest text, wrapped': long('Ace of cups ', { wrap: true }),
  'the longest text, with the widest looks': long('Ace ', {
    wrap: true,
    outline: { width: 1e7 },
    textShadow: '0 1e7px 1e7px',
    reveal: 99_000,
  }),
  'the longest text, in one word': long('m', { wrap: true }),
  'the longest text, on one line': long('Ace ', { ellipsize: 'middle' }),
  'the longest text, in lines': long('\n', { editable: true, multiline: true }),
  'the longest text, in both directions': long('a א(', { wrap: true }),
  'the longest text, in one grapheme': long('👩‍', { wrap: true }),
  'the longest text, in spans': (stage) =>
    new Text(stage, { spans: Array.from({ length: 100_000 }, (_, at) => ({ text: 'a', underline: at % 2 > 0 })) }),
};

/** Runs frames, picks and measures, and then destroys what is on the stage. */
export function exercise(stage) {
  stage.tick(16);
  stage.inject({ type: 'pointerdown', stageX: 5, stageY: 5 });
  stage.actorAt(5, 5, 'all');
  stage.paintVolume();
  stage.tick(1e9);
  for (const child of stage.children) child.destroy();
  stage.tick(16);
}
