import type { Actor } from '../../../facade/actor.ts';
import {
  BinLayout,
  BoxLayout,
  FixedLayout,
  FlexLayout,
  FlowLayout,
  GridLayout,
  TableLayout,
} from '../../../features/layout/index.ts';
import { lengthType } from '../../../values/length.ts';
import type { Definition } from '../definition.ts';
import { acceptKeys, type Key, type ScriptTypes, type Translation } from '../script-type.ts';
import { type Enumeration, readEnum } from '../values.ts';

const orientation: Key = ['orientation', 'orientation: horizontal vertical'];
const binAlignment = 'bin-alignment: fixed=start fill start end center';
const deprecatedChildKeys = acceptKeys('x-align y-align expand x-fill y-fill');

/** These keys are ignored, because here a child's own `transition` animates its allocation. */
const animationKeys = acceptKeys('use-animations easing-mode easing-duration');

/** Translates a flow's largest cell size. In Clutter, 0 or less means no limit. */
const limit =
  (name: string): Translation =>
  (field) => {
    const lifted =
      field.value === 'none' || field.value === Infinity || (typeof field.value === 'number' && field.value <= 0);
    return { [name]: lifted ? 'none' : field.as(lengthType()) };
  };

/**
 * Sets a child's alignment from its `layout::` keys. As in Clutter, they do not apply to a child that expands or is
 * aligned.
 */
function alignByDeprecatedKeys(child: Definition, alignments: Enumeration, fallback?: string): void {
  const actor = child.object as Actor;
  for (const axis of ['x', 'y'] as const) {
    const field = child.find(`layout::${axis}-align`);
    const given = field ? readEnum(field, alignments) : fallback;
    const alignment = child.flag(`layout::${axis}-fill`) ? 'fill' : given;
    const expands = actor.xExpand === true || actor.yExpand === true;
    if (!expands && actor[`${axis}Align`] === 'auto') child.set({ [`${axis}Align`]: alignment });
  }
}

const mainAxis = (box: BoxLayout) => (box.orientation === 'vertical' ? 'y' : 'x');

const expandsByKey = (definition: Definition, key: string): boolean =>
  definition.flag(key) || definition.children.some((child) => expandsByKey(child, key));

/**
 * Stops `layout::expand` from making the box's container expand too. In Clutter, only `x-expand` and `y-expand`
 * propagate.
 */
function confineExpansion({ load }: Definition, box: BoxLayout): void {
  const axis = mainAxis(box);
  for (const container of box.$containers) {
    const definition = load.definitionsByObject.get(container);
    if (!definition?.children.some((child) => child.flag('layout::expand'))) continue;
    if (container[`${axis}Expand`] !== 'auto' || expandsByKey(definition, `${axis}-expand`)) continue;
    definition.set({ [`${axis}Expand`]: false });
  }
}

/**
 * Translates a table child's alignment. In Clutter, the child still fills its cell unless `x-fill` or `y-fill` is
 * false.
 */
const tableAlign =
  (axis: 'x' | 'y'): Translation =>
  (field, child) => ({
    [`${axis}Align`]: readEnum(field, 'table-alignment: start center end'),
    [`${axis}Fill`]: child.flag(`layout::${axis}-fill`) ?? true,
  });

/** The layout managers. */
export const layoutTypes: ScriptTypes = {
  FlexLayout: { class: FlexLayout },
  ClutterFixedLayout: { class: FixedLayout },
  ClutterBinLayout: {
    class: BinLayout,
    keys: { 'x-align': ['xAlign', binAlignment], 'y-align': ['yAlign', binAlignment] },
    childKeys: deprecatedChildKeys,
    placeChild: (child) => alignByDeprecatedKeys(child, binAlignment),
  },
  ClutterBoxLayout: {
    class: BoxLayout,
    keys: {
      ...animationKeys,
      orientation,
      vertical: (_, box) => ({ orientation: box.flag('vertical') ? 'vertical' : 'horizontal' }),
    },
    childKeys: deprecatedChildKeys,
    placeChild(child, box: BoxLayout) {
      alignByDeprecatedKeys(child, 'box-alignment: start end center', 'center');
      if (child.flag('layout::expand')) child.set({ [`${mainAxis(box)}Expand`]: true });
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
      expand: (_, child) => ({ xExpand: child.flag('layout::expand'), yExpand: child.flag('layout::expand') }),
      'x-align': tableAlign('x'),
      'y-align': tableAlign('y'),
    },
  },
};
