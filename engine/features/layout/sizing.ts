import { Dirty } from '../../../components/dirty.ts';
import { ALIGN_BITS, Align, Option } from '../../../components/layout.ts';
import type { World } from '../../../components/world/world.ts';
import { type SizeRequest, takeRequest } from '../../../systems/layout/call-outs.ts';
import { layoutParamsOf, setOptions } from '../../../systems/layout/params.ts';
import { fromFloat32, rememberUnit } from '../../core/column-properties.ts';
import type { Actor } from '../../core/handles.ts';
import type { PropertyDeclaration, PropertyDeclarations } from '../../objects/property.ts';
import { type Length, lengthType, type StoredLength, toPixels } from '../../values/length.ts';
import { booleanType, enumType, numberType, or, parseValue, type ValueType } from '../../values/value-type.ts';

/** How an actor sits in its slot on one axis: it fills it, or takes its natural size at one end or in the middle. */
export type Alignment = 'fill' | 'start' | 'center' | 'end';

/** What an actor asks of its parent's layout, as it is given. */
export interface SizingProps extends SizingChoices {
  minWidth: Length | 'auto';
  minHeight: Length | 'auto';
  naturalWidth: Length | 'auto';
  naturalHeight: Length | 'auto';
  margin: Length | readonly Length[];
  marginTop: Length;
  marginRight: Length;
  marginBottom: Length;
  marginLeft: Length;
}

interface SizingChoices {
  /** Which axis is sized first; the other is then asked for that size. */
  requestMode: 'height-for-width' | 'width-for-height';
  /** How it sits in its slot from side to side; `'auto'` leaves that to its parent's manager. */
  xAlign: Alignment | 'auto';
  /** How it sits in its slot from top to bottom; `'auto'` leaves that to its parent's manager. */
  yAlign: Alignment | 'auto';
  /** Whether it takes spare width; with `'auto'`, it does if a visible child does. */
  xExpand: boolean | 'auto';
  /** Whether it takes spare height; with `'auto'`, it does if a visible child does. */
  yExpand: boolean | 'auto';
  /** Right-to-left mirrors layouts, and swaps `'start'` and `'end'` on x. */
  textDirection: 'inherit' | 'ltr' | 'rtl';
  /** Opts out of its parent's layout: it keeps its own position and natural size, and takes up no room. */
  ignoreLayout: boolean;
}

/** What an actor asks of its parent's layout. */
export interface SizingAccessors extends SizingChoices {
  /** The least width that it can do with, unless `width` is set. */
  get minWidth(): number | 'auto';
  set minWidth(value: Length | 'auto');
  /** The least height that it can do with, unless `height` is set. */
  get minHeight(): number | 'auto';
  set minHeight(value: Length | 'auto');
  /** The width that it would like, unless `width` is set. */
  get naturalWidth(): number | 'auto';
  set naturalWidth(value: Length | 'auto');
  /** The height that it would like, unless `height` is set. */
  get naturalHeight(): number | 'auto';
  set naturalHeight(value: Length | 'auto');
  /** Its margins: top, right, bottom, left. It takes one length, or one to four as in CSS. */
  get margin(): [number, number, number, number];
  set margin(value: SizingProps['margin']);
  /** The room kept above it. */
  get marginTop(): number;
  set marginTop(value: Length);
  /** The room kept to its right. */
  get marginRight(): number;
  set marginRight(value: Length);
  /** The room kept below it. */
  get marginBottom(): number;
  set marginBottom(value: Length);
  /** The room kept to its left. */
  get marginLeft(): number;
  set marginLeft(value: Length);
}

/** A length in one lane of `LayoutParams`. */
function ruleProperty(column: 'margin' | 'request', lane: number): PropertyDeclaration<Actor, StoredLength | 'auto'> {
  const unset = column === 'margin' ? 0 : Number.NaN;
  const read = ({ Layout, LayoutParams }: World, entity: number) =>
    Layout.params[entity] ? LayoutParams[column][4 * Layout.params[entity] + lane] : unset;
  const write = (world: World, entity: number, pixels: number) => {
    if (Object.is(read(world, entity), Math.fround(pixels))) return;
    const row = layoutParamsOf(world, entity);
    world.LayoutParams[column][4 * row + lane] = pixels;
    world.invalidate(entity, Dirty.request | Dirty.touched);
  };
  const type = lengthType({ min: 0 });
  return {
    type: column === 'margin' ? type : or(type, 'auto'),
    get(actor) {
      const value = read(actor.$world, actor.$liveEntity());
      return Number.isNaN(value) ? 'auto' : fromFloat32(value);
    },
    set({ $world: world, entity }, given) {
      const length = given === 'auto' ? unset : given;
      rememberUnit(world, entity, write, length);
      write(world, entity, toPixels(length, world));
    },
  };
}

/** A choice among some values, each with its `Option` bits. */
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

function wordProperty(bits: Record<string, number>, shift = 0, dirty?: number): PropertyDeclaration<Actor, string> {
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

function marginProperty(): PropertyDeclaration<Actor, unknown[]> {
  const parts = ['marginTop', 'marginRight', 'marginBottom', 'marginLeft'] as const;
  const { parse, expects } = lengthType({ min: 0 });
  return {
    type: {
      name: 'margin',
      expects: `${expects}, or a list of one to four`,
      parse(value) {
        const given = Array.isArray(value) ? [...value] : [value];
        return given.length && given.length <= 4 && given.every((side) => parse(side) !== undefined)
          ? given
          : undefined;
      },
    },
    parts,
    get: (actor) => parts.map((part) => actor[part]),
    expand: ([marginTop, marginRight = marginTop, marginBottom = marginTop, marginLeft = marginRight]) => ({
      marginTop,
      marginRight,
      marginBottom,
      marginLeft,
    }),
  };
}

/** The properties by which an actor asks for a size and sits in its slot. */
export const sizingProperties = (): PropertyDeclarations<Actor> => ({
  minWidth: ruleProperty('request', 0),
  minHeight: ruleProperty('request', 1),
  naturalWidth: ruleProperty('request', 2),
  naturalHeight: ruleProperty('request', 3),
  margin: marginProperty(),
  marginLeft: ruleProperty('margin', 0),
  marginTop: ruleProperty('margin', 1),
  marginRight: ruleProperty('margin', 2),
  marginBottom: ruleProperty('margin', 3),
  requestMode: wordProperty(
    { 'height-for-width': 0, 'width-for-height': Option.widthForHeight },
    0,
    Dirty.request | Dirty.arrange,
  ),
  xAlign: wordProperty(Align),
  yAlign: wordProperty(Align, ALIGN_BITS),
  xExpand: expandProperty(0),
  yExpand: expandProperty(1),
  textDirection: wordProperty({ inherit: 0, ltr: Option.leftToRight, rtl: Option.rightToLeft }, 0, Dirty.inherit),
  ignoreLayout: optionProperty(booleanType, [false, true], [0, Option.ignoreLayout]),
});

/** What an actor asks for on an axis (0 or 1), margins included. */
export function preferredSize(actor: Actor, axis: number, forSize: number | undefined): SizeRequest {
  const name = axis ? 'forWidth' : 'forHeight';
  const size = forSize === undefined ? -1 : parseValue(numberType({ min: 0 }), forSize, actor, name);
  actor.$world.kernels.measureActor(actor.$liveEntity(), axis, size);
  const { min, natural } = takeRequest(actor.$world);
  return { min: fromFloat32(min), natural: fromFloat32(natural) };
}
