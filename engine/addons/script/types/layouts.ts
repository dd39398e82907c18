import type { Actor } from '../../../facade/actor.ts';
import {
  BinLayout,
  BoxLayout,
  FixedLayout,
  FlowLayout,
  GridLayout,
  TableLayout,
} from '../../../features/layout/index.ts';
import { lengthType } from '../../../values/length.ts';
import type { Definition } from '../definition.ts';
import { accepted, type Key, type ScriptTypes, type Translation } from '../script-type.ts';
import { choose, type Enumeration } from '../values.ts';

const orientation: Key = ['orientation', 'orientation: horizontal vertical'];
const binAlignment = 'bin-alignment: fixed=start fill start end center';
const olderChildKeys = accepted('x-align y-align expand x-fill y-fill');

/** Here it is a child's own `transition` that animates its allocation. */
const animationKeys = accepted('use-animations easing-mode easing-duration');

/** A flow's limit, which Clutter lifts with a number that is not positive. */
const limit =
  (name: string): Translation =>
  (field) => {
    const lifted = field.value === 'none' || (typeof field.value === 'number' && field.value <= 0);
    return { [name]: lifted ? 'none' : field.as(lengthType()) };
  };

/** Gives a child what its older keys ask for, unless it has an alignment of its own or expands on its own. */
function alignByOlderKeys(child: Definition, alignments: Enumeration, fallback?: string): void {
  const actor = child.object as Actor;
  for (const axis of ['x', 'y'] as const) {
    const field = child.find(`layout::${axis}-align`);
    const given = field ? choose(field, alignments) : fallback;
    const alignment = child.says(`layout::${axis}-fill`) ? 'fill' : given;
    const expands = actor.xExpand === true || actor.yExpand === true;
    if (!expands && actor[`${axis}Align`] === 'auto') child.set({ [`${axis}Align`]: alignment });
  }
}

const mainAxis = (box: BoxLayout) => (box.orientation === 'vertical' ? 'y' : 'x');

const saysExpand = (definition: Definition, key: string): boolean =>
  definition.says(key) || definition.children.some((child) => saysExpand(child, key));

/** Unlike `x-expand`, `layout::expand` ends at the box: it does not make the container expand in turn. */
function confineExpansion({ load }: Definition, box: BoxLayout): void {
  const axis = mainAxis(box);
  for (const container of box.$containers) {
    const definition = load.origins.get(container);
    if (!definition?.children.some((child) => child.says('layout::expand'))) continue;
    if (container[`${axis}Expand`] !== 'auto' || saysExpand(definition, `${axis}-expand`)) continue;
    definition.set({ [`${axis}Expand`]: false });
  }
}

/** A table's child fills its cell unless it says otherwise, even with an alignment. */
const tableAlign =
  (axis: 'x' | 'y'): Translation =>
  (field, child) => ({
    [`${axis}Align`]: choose(field, 'table-alignment: start center end'),
    [`${axis}Fill`]: child.says(`layout::${axis}-fill`) ?? true,
  });

/** The layout managers. */
export const layoutTypes: ScriptTypes = {
  ClutterFixedLayout: { class: FixedLayout },
  ClutterBinLayout: {
    class: BinLayout,
    keys: { 'x-align': ['xAlign', binAlignment], 'y-align': ['yAlign', binAlignment] },
    childKeys: olderChildKeys,
    placeChild: (child) => alignByOlderKeys(child, binAlignment),
  },
  ClutterBoxLayout: {
    class: BoxLayout,
    keys: {
      ...animationKeys,
      orientation,
      vertical: (_, box) => ({ orientation: box.says('vertical') ? 'vertical' : 'horizontal' }),
    },
    childKeys: olderChildKeys,
    placeChild(child, box: BoxLayout) {
      alignByOlderKeys(child, 'box-alignment: start end center', 'center');
      if (child.says('layout::expand')) child.set({ [`${mainAxis(box)}Expand`]: true });
    },
    finish: confineExpansion,
  },
  ClutterFlowLayout: {
    class: FlowLayout,
    keys: {
      orientation: ['orientation', 'flow: horizontal vertical'],
      'max-column-width': limit('maxColumnWidth'),
      'max-row-height': limit('maxRowHeight'),
    },
  },
  ClutterGridLayout: {
    class: GridLayout,
    keys: { orientation },
    childKeys: { 'left-attach': 'column', 'top-attach': 'row', width: 'columnSpan', height: 'rowSpan' },
  },
  ClutterTableLayout: {
    class: TableLayout,
    keys: animationKeys,
    childKeys: {
      expand: (_, child) => ({ xExpand: child.says('layout::expand'), yExpand: child.says('layout::expand') }),
      'x-align': tableAlign('x'),
      'y-align': tableAlign('y'),
    },
  },
};
