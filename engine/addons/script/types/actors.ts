import { actorType } from '../../../core/tree.ts';
import { Actor } from '../../../facade/actor.ts';
import { Clone } from '../../../facade/clone.ts';
import { Ellipse } from '../../../facade/ellipse.ts';
import { Shape } from '../../../facade/shape.ts';
import { RELATIONS } from '../../../features/accessibility/index.ts';
import type { ActorPointerEvent } from '../../../features/events/index.ts';
import { isStateName } from '../../../features/interaction/index.ts';
import { lengthType, splitLengths } from '../../../values/length.ts';
import { isRecord } from '../../../values/options.ts';
import { lengthOrPercentageType } from '../../../values/percentage.ts';
import { booleanType } from '../../../values/value-type.ts';
import { fitKeys } from '../content-fit.ts';
import { deprecatedTransformKeys, setCenters } from '../deprecated-transforms.ts';
import type { Field } from '../field.ts';
import {
  acceptKeys,
  type Props,
  type ScriptType,
  type ScriptTypes,
  type Signal,
  type Translation,
} from '../script-type.ts';
import { namedParts } from '../values.ts';

const length = (field: Field) => field.as(lengthType());
const lengthOrPercentage = (field: Field) => field.as(lengthOrPercentageType());

/** Reads a width or a height. In Clutter, a negative number unsets it. */
const size = (field: Field) =>
  field.value === 'auto' || Number.parseFloat(`${field.value}`) < 0 ? 'auto' : lengthOrPercentage(field);

/**
 * Translates `width` or `height`. In Clutter these only set the minimum and the natural size, so a later key for either
 * of those overrides its part.
 */
const dimension =
  (name: string, suffix: string): Translation =>
  (field, { schema }) => {
    const siblings = field.parent?.parts.filter((part) => !schema.userKeys.has(part.name)) ?? [];
    // Clutter reads null as 0.
    const value = field.given ? size(field) : 0;
    const overridden = siblings
      .slice(siblings.indexOf(field))
      .some((later) => [`min-${name}`, `natural-${name}`].includes(later.name));
    return overridden ? { [`min${suffix}`]: value, [`natural${suffix}`]: value } : { [name]: value };
  };

/** Translates two values that are written as a list or as an object. */
const pair =
  (names: string, read: (part: Field) => unknown) =>
  (field: Field): Props =>
    Object.fromEntries(namedParts(field, names, 2).map(([name, part]) => [name, read(part)]));

/** Translates an actor's `position`. */
export const position = pair('x y', lengthOrPercentage);

/** Translates `margin` or `padding`: one length, a list of them, or several in one string as CSS writes them. */
const sides =
  (name: string): Translation =>
  (field) => {
    const words = splitLengths(field.value);
    const isCss = Array.isArray(words) && words.every((word) => lengthType().parse(word) !== undefined);
    return { [name]: isCss ? words : field.oneOrMore().map(length) };
  };

/** Reads each member of an object. Any other value is left for the property to refuse. */
const readMembers = (field: Field, read: (member: Field) => unknown): unknown =>
  isRecord(field.value) ? Object.fromEntries(field.parts.map((part) => [part.key, read(part)])) : field.value;

/** Reads the style of one state. Its members are properties by the API's names, or the styles of further states. */
const readStyle = (field: Field, actor: Actor): unknown =>
  readMembers(field, (member) => {
    const name = `${member.key}`;
    if (isStateName(name)) return readStyle(member, actor);
    const type = actor.$properties?.get(name)?.type;
    return type ? member.as(type) : member.value;
  });

/** Translates `styles`, in which `source` refers to an actor. */
const styles: Translation = (field, { object }) => ({
  styles: readMembers(field, (member) =>
    member.key === 'source' ? member.as(actorType) : readStyle(member, object as Actor),
  ),
});

/** Reads a member of `accessibleState`, in which a relation refers to an actor. */
const readState = (member: Field) => (RELATIONS.includes(member.key as never) ? member.as(actorType) : member.value);

/** Translates one of Clutter's `…-set` flags: false unsets the properties, and true changes nothing. */
const unsetUnlessTrue =
  (...names: string[]): Translation =>
  (field) =>
    field.as(booleanType) ? {} : Object.fromEntries(names.map((name) => [name, 'auto']));

/**
 * Translates one attachment or a list of them. They are appended, because the stage or a user's class may have some
 * already.
 */
const attachments =
  (name: 'constraints' | 'actions' | 'effects'): Translation =>
  (field, { object }) => {
    const added = field.oneOrMore().flatMap((item) => (item.given && item.attempt(() => item.definition.object)) || []);
    // Clutter applies the last effect first.
    return { [name]: [...(object as Actor)[name], ...(name === 'effects' ? added.reverse() : added)] };
  };

/** Connects one handler to several input signals. As in Clutter, the handler stops an event by returning true. */
const input =
  (names: string, capture = false, touchOnly = false): Signal<Actor> =>
  (on, handle) =>
    on(
      names,
      (event: ActorPointerEvent) => {
        if ((!touchOnly || event.pointerType === 'touch') && handle(event) === true) event.stopPropagation();
      },
      { capture },
    );

const ALL_INPUT = 'pointerdown pointerup pointermove pointerenter pointerleave wheel keydown keyup';

const whenVisible =
  (wanted: boolean): Signal<Actor> =>
  (on, handle, actor) =>
    on('notify:visible', (visible) => visible === wanted && handle(actor));

const plainActor: ScriptType<Actor> = {
  class: Actor,
  finish: setCenters,
  keys: {
    // Clutter ignores these in a file too, except for `children`, which tree.ts reads.
    ...acceptKeys(
      `children allocation background-color-set child-transform-set color-set content-box first-child has-clip has-pointer last-child mapped realized show-on-set-parent transform-set`,
    ),
    ...fitKeys,
    ...deprecatedTransformKeys,
    position,
    'fixed-x': 'x',
    'fixed-y': 'y',
    'fixed-position-set': unsetUnlessTrue('x', 'y'),
    size: pair('width height', size),
    width: dimension('width', 'Width'),
    height: dimension('height', 'Height'),
    'min-width-set': unsetUnlessTrue('minWidth'),
    'min-height-set': unsetUnlessTrue('minHeight'),
    'natural-width-set': unsetUnlessTrue('naturalWidth'),
    'natural-height-set': unsetUnlessTrue('naturalHeight'),
    margin: sides('margin'),
    padding: sides('padding'),
    styles,
    'accessible-state': (field) => ({ accessibleState: readMembers(field, readState) }),
    'x-align': ['xAlign', 'actor-align: fill start center end auto'],
    'y-align': ['yAlign', 'actor-align: fill start center end auto'],
    'request-mode': ['requestMode', 'request: height-for-width width-for-height content-size=height-for-width'],
    'text-direction': ['textDirection', 'text-direction: default=inherit ltr rtl'],
    'layout-manager': 'layout',
    opacity: (field) => ({ opacity: field.number({ min: 0, max: 255 }) / 255 }),
    color: 'backgroundColor',
    'clip-rect': 'clip',
    'z-position': 'z',
    'rotation-angle-x': 'rotationX',
    'rotation-angle-y': 'rotationY',
    'rotation-angle-z': 'rotation',
    'pivot-point': 'pivot',
    'pivot-point-z': 'pivotZ',
    constraints: attachments('constraints'),
    actions: attachments('actions'),
    effects: attachments('effects'),
    effect: attachments('effects'),
    // Clutter has two flags here, so the number 3 means both.
    'offscreen-redirect': [
      'offscreenRedirect',
      'offscreen-redirect: never automatic-for-opacity=for-opacity always automatic-for-opacity|always=always',
    ],
  },
  signals: {
    'button-press-event': input('pointerdown'),
    'button-release-event': input('pointerup'),
    'motion-event': input('pointermove'),
    'enter-event': input('pointerenter'),
    'leave-event': input('pointerleave'),
    'scroll-event': input('wheel'),
    'key-press-event': input('keydown'),
    'key-release-event': input('keyup'),
    event: input(ALL_INPUT),
    'captured-event': input(ALL_INPUT, true),
    'touch-event': input('pointerdown pointerup pointermove pointercancel', false, true),
    'key-focus-in': 'focus',
    'key-focus-out': 'blur',
    'actor-added': 'child-added',
    'actor-removed': 'child-removed',
    show: whenVisible(true),
    hide: whenVisible(false),
  },
};

/** The basic actor types. */
export const actorTypes: ScriptTypes = {
  ClutterActor: plainActor,
  ClutterGroup: plainActor,
  ClutterBox: plainActor,
  ClutterClone: { class: Clone },
  Ellipse: { class: Ellipse },
  Shape: { class: Shape },
  ClutterRectangle: {
    create: ({ load }) => new Actor(load.world.entities, { backgroundColor: 'white' }),
    keys: acceptKeys('has-border'),
    finish(definition) {
      if (definition.flag('has-border') === false) definition.set({ borderWidth: 0 });
    },
  },
  ClutterStage: {
    create: ({ load }) => load.stage,
    keys: {
      // Most of these concern a native window. A page can enter full screen only in response to the user's input.
      ...acceptKeys(
        `accept-focus fog fullscreen fullscreen-set is-default key-focus no-clear-hint offscreen perspective use-alpha use-fog user-resizable`,
      ),
      'cursor-visible': (field) => ({ cursor: field.as(booleanType) ? '' : 'none' }),
    },
    // A page has no close button for the stage, so this signal is never sent.
    signals: { 'delete-event': 'delete-event' },
    finish(definition) {
      const focused = definition.find('key-focus')?.as(actorType);
      definition.load.onCommit.push(() => focused?.focus());
    },
  },
};
