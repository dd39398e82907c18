import { actorType } from '../../../core/tree.ts';
import { Actor } from '../../../facade/actor.ts';
import { Clone } from '../../../facade/clone.ts';
import type { ActorPointerEvent } from '../../../features/events/index.ts';
import { lengthType } from '../../../values/length.ts';
import { booleanType } from '../../../values/value-type.ts';
import { fitKeys } from '../content-fit.ts';
import type { Field } from '../field.ts';
import { olderTransformKeys, setCenters } from '../older-transforms.ts';
import {
  accepted,
  type Props,
  type ScriptType,
  type ScriptTypes,
  type Signal,
  type Translation,
} from '../script-type.ts';
import { named } from '../values.ts';

const length = (field: Field) => field.as(lengthType());

/** A size, which Clutter unsets with a negative number. */
const size = (field: Field) =>
  field.value === 'auto' || (typeof field.value === 'number' && field.value < 0) ? 'auto' : length(field);

/** In Clutter a size only sets the minimum and the natural size, so a later key for one of those overrides it. */
const extent =
  (name: string, suffix: string): Translation =>
  (field) => {
    const siblings = field.parent?.parts ?? [];
    // Clutter takes null for 0.
    const value = field.given ? size(field) : 0;
    const overridden = siblings
      .slice(siblings.indexOf(field))
      .some((later) => [`min-${name}`, `natural-${name}`].includes(later.name));
    return overridden ? { [`min${suffix}`]: value, [`natural${suffix}`]: value } : { [name]: value };
  };

/** Two values, given as a list or by name. */
const pair =
  (names: string, read: (part: Field) => unknown) =>
  (field: Field): Props =>
    Object.fromEntries(named(field, names, 2).map(([name, part]) => [name, read(part)]));

/** An actor's `position`. */
export const position = pair('x y', length);

/** One of Clutter's flags that say whether some properties count. */
const inForce =
  (...names: string[]): Translation =>
  (field) =>
    field.as(booleanType) ? {} : Object.fromEntries(names.map((name) => [name, 'auto']));

/** A list of attachments, or a single one, after those that the actor has: a user's class or the stage may have some. */
const attachments =
  (name: 'constraints' | 'actions' | 'effects'): Translation =>
  (field, { object }) => {
    const added = field.oneOrMore().map((item) => item.definition.object);
    // Clutter applies the last effect first.
    return { [name]: [...(object as Actor)[name], ...(name === 'effects' ? added.reverse() : added)] };
  };

/** One handler for some input signals. As in Clutter, it stops an event by returning true. */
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
    // A script's value for these, but for `children`, changes nothing in Clutter either.
    ...accepted(
      `children allocation background-color-set child-transform-set color-set content-box first-child has-clip has-pointer last-child mapped realized show-on-set-parent transform-set`,
    ),
    ...fitKeys,
    ...olderTransformKeys,
    position,
    'fixed-x': 'x',
    'fixed-y': 'y',
    'fixed-position-set': inForce('x', 'y'),
    size: pair('width height', size),
    width: extent('width', 'Width'),
    height: extent('height', 'Height'),
    'min-width-set': inForce('minWidth'),
    'min-height-set': inForce('minHeight'),
    'natural-width-set': inForce('naturalWidth'),
    'natural-height-set': inForce('naturalHeight'),
    margin: (field) => ({ margin: field.oneOrMore().map(length) }),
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
    // Clutter's two flags, by their sum.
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

/** The actors that have no topic of their own. */
export const actorTypes: ScriptTypes = {
  ClutterActor: plainActor,
  ClutterGroup: plainActor,
  ClutterBox: plainActor,
  ClutterClone: { class: Clone },
  ClutterRectangle: {
    create: ({ load }) => new Actor(load.world.entities, { backgroundColor: 'white' }),
    keys: accepted('has-border'),
    finish(definition) {
      if (definition.says('has-border') === false) definition.set({ borderWidth: 0 });
    },
  },
  ClutterStage: {
    create: ({ load }) => load.stage,
    keys: {
      // These concern a window, which is the page's business. Only a user's press can bring full screen.
      ...accepted(
        `accept-focus fog fullscreen fullscreen-set is-default key-focus no-clear-hint offscreen perspective use-alpha use-fog user-resizable`,
      ),
      'cursor-visible': (field) => ({ cursor: field.as(booleanType) ? '' : 'none' }),
    },
    // A page has no button that closes the stage, so this never comes.
    signals: { 'delete-event': 'delete-event' },
    finish(definition) {
      const focused = definition.find('key-focus')?.as(actorType);
      definition.load.commits.push(() => focused?.focus());
    },
  },
};
