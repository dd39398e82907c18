// The properties that say how an actor sits in its slot. Each is stored in bits of `Layout.options`.
import { Dirty } from '../../../components/dirty.ts';
import { ALIGN_BITS, Align, Option } from '../../../components/layout.ts';
import { setOptions } from '../../../systems/layout/params.ts';
import type { Actor } from '../../core/handles.ts';
import type { PropertyDeclaration, PropertyDeclarations } from '../../objects/property.ts';
import { booleanType, enumType, or, type ValueType } from '../../values/value-type.ts';

/** How an actor sits in its slot on one axis: it fills it, or takes its natural size at one end or in the middle. */
export type Alignment = 'fill' | 'start' | 'center' | 'end';

/** The properties that say how an actor sits in the slot that its parent's layout gives it. */
export interface AlignmentProps {
  /**
   * Which axis is sized first. The other axis is then measured for that size.
   * @default 'height-for-width'
   */
  requestMode: 'height-for-width' | 'width-for-height';
  /**
   * The actor's horizontal alignment in its slot. With `'auto'`, its parent's manager decides.
   * @default 'auto'
   */
  xAlign: Alignment | 'auto';
  /**
   * The actor's vertical alignment in its slot. With `'auto'`, its parent's manager decides.
   * @default 'auto'
   */
  yAlign: Alignment | 'auto';
  /**
   * Whether the actor's slot takes a share of any spare width. With `'auto'`, it does if a visible child's does.
   * @default 'auto'
   */
  xExpand: boolean | 'auto';
  /**
   * Whether the actor's slot takes a share of any spare height. With `'auto'`, it does if a visible child's does.
   * @default 'auto'
   */
  yExpand: boolean | 'auto';
  /**
   * The direction of the actor's subtree. `'rtl'` mirrors layouts, and swaps `'start'` and `'end'` on x.
   * @default 'inherit'
   */
  textDirection: 'inherit' | 'ltr' | 'rtl';
  /**
   * Takes the actor out of its parent's layout: it keeps its own position and natural size, and takes up no room.
   * @default false
   */
  ignoreLayout: boolean;
}

/** Declares a property that has one of `values`, stored as the `Option` bits at the same index of `bits`. */
function optionProperty<T>(
  type: ValueType<T>,
  values: T[],
  bits: number[],
  dirty?: number,
): PropertyDeclaration<Actor, T> {
  const mask = bits.reduce((all, each) => all | each);
  return {
    type,
    get: (actor) => values[bits.indexOf(actor.$world.Layout.options[actor.$liveEntity()] & mask)],
    set: ({ $world: world, entity }, value) => setOptions(world, entity, mask, bits[values.indexOf(value)], dirty),
  };
}

/** Declares an enumeration whose words are stored as the given `Option` bits, shifted left by `shift`. */
function enumOptionProperty(
  bits: Record<string, number>,
  shift = 0,
  dirty?: number,
): PropertyDeclaration<Actor, string> {
  const words = Object.keys(bits);
  return optionProperty(
    enumType(words),
    words,
    words.map((word) => bits[word] << shift),
    dirty,
  );
}

const expandProperty = (axis: number) =>
  optionProperty(
    or(booleanType, 'auto'),
    ['auto', false, true],
    [0, Option.hasExpand << axis, (Option.hasExpand | Option.expand) << axis],
  );

/** Declares the properties of {@link AlignmentProps}. */
export const alignmentProperties = (): PropertyDeclarations<Actor> => ({
  requestMode: enumOptionProperty(
    { 'height-for-width': 0, 'width-for-height': Option.widthForHeight },
    0,
    Dirty.request | Dirty.arrange,
  ),
  xAlign: enumOptionProperty(Align),
  yAlign: enumOptionProperty(Align, ALIGN_BITS),
  xExpand: expandProperty(0),
  yExpand: expandProperty(1),
  textDirection: enumOptionProperty({ inherit: 0, ltr: Option.leftToRight, rtl: Option.rightToLeft }, 0, Dirty.inherit),
  ignoreLayout: optionProperty(booleanType, [false, true], [0, Option.ignoreLayout]),
});
