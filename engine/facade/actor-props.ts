import { columnProperties } from '../core/column-properties.ts';
import { type GeometryAccessors, type GeometryProps, geometryProperties } from '../core/geometry.ts';
import { type StyleAccessors, type StyleProps, styleProperties } from '../core/style.ts';
import { type TransformAccessors, type TransformProps, transformProperties } from '../core/transform.ts';
import { settle } from '../core/tree.ts';
import { noteVisibility } from '../core/watching.ts';
import { type AccessibilityProps, accessibilityProperties } from '../features/accessibility/index.ts';
import type { Action } from '../features/actions/index.ts';
import type { AnimationSignals, ObservedProps } from '../features/animation/index.ts';
import { type AnimationProps, animationProperties } from '../features/animation/index.ts';
import { attachmentsProperty } from '../features/attachments/index.ts';
import { type ContentProps, contentProperties } from '../features/content/index.ts';
import { type FocusProps, focusProperties } from '../features/focus/index.ts';
import {
  type HitAreaAccessors,
  type HitAreaProps,
  hitAreaProperty,
  type InputProps,
  type InputSignals,
  inputProperties,
  pointers,
} from '../features/input/index.ts';
import {
  type InteractionAccessors,
  type InteractionProps,
  interactionProperties,
} from '../features/interaction/index.ts';
import {
  type ChildNotification,
  type LayoutAccessors,
  type LayoutProps,
  layoutProperties,
} from '../features/layout/index.ts';
import { type LookAccessors, type LookProps, lookProperties } from '../features/looks/index.ts';
import { type PaintingProps, type PaintingSignals, paintingProperties } from '../features/painting/index.ts';
import type { PropertyDeclarations } from '../objects/property.ts';
import type { Notifications } from '../objects/property-object.ts';
import type { Rect } from '../values/geometry/index.ts';
import { stringType } from '../values/value-type.ts';
import type { Actor } from './actor.ts';

// Where each topic's properties and signals join the actor.

/** The properties that read as they are given. */
interface BasicProps extends PaintingProps, InputProps, FocusProps, AccessibilityProps {
  /**
   * A name for `findByName` and for error messages.
   * @default ''
   */
  name: string;
  /**
   * A hidden actor, with its descendants, takes no part in layout, painting or picking.
   * @default true
   */
  visible: boolean;
  /**
   * Siblings are painted and picked in the order of this number, and ties in the order of `children`. It changes neither
   * layout nor the Tab order.
   *
   * @default 0
   * @example
   * card.on('pointerenter', () => card.set({ zIndex: 1 }));
   */
  zIndex: number;
  /**
   * Whether it is picked, and so gets pointer events.
   * @default false
   */
  reactive: boolean;
  /**
   * How it answers input. Gaining one makes it reactive.
   * @default []
   */
  actions: readonly Action[];
}

interface AllProps
  extends BasicProps,
    AnimationProps,
    ContentProps,
    GeometryProps,
    HitAreaProps,
    InteractionProps,
    LayoutProps,
    LookProps,
    TransformProps,
    StyleProps {}

/** What `new Actor` and `set` take. Each is also a property. */
export type ActorProps = Partial<AllProps>;

/** An actor's properties, as they are read and assigned. */
export interface ActorAccessors
  extends BasicProps,
    AnimationProps,
    ContentProps,
    GeometryAccessors,
    HitAreaAccessors,
    InteractionAccessors,
    LayoutAccessors,
    LookAccessors,
    TransformAccessors,
    StyleAccessors {}

/** An actor's signals and their payloads. */
export interface ActorSignals extends AnimationSignals, InputSignals, PaintingSignals, Notifications<ActorAccessors> {
  /** A child has joined it. */
  'child-added': Actor;
  /** A child has left it. */
  'child-removed': Actor;
  /** A property of a child's `placement` or `childProperties` has changed. */
  'child-notify': ChildNotification;
  /** It, or one of its ancestors, has been given another parent or none. */
  'ancestors-changed': Actor;
  /** It is about to be destroyed, and is still whole. */
  destroy: Actor;
  /** Layout has given it another box. Sent at the end of the frame. */
  'allocation-changed': Rect;
  /** It has come onto the stage or become visible there, or the reverse. */
  'notify:mapped': boolean;
}

/**
 * The signals of a subclass that declares the properties `Props`. As the type argument of `Actor`, it lets `set`,
 * `animate` and `on('notify:…')` take those properties. `Base` is the signals of the class that it extends.
 *
 * @example
 * class Gauge extends Actor<WithProps<{ level: number }>> {}
 */
export type WithProps<Props, Base = ActorSignals> = Base & Notifications<Props>;

/** The properties that a subclass with these signals has declared, beyond those of a class with the signals `Base`. */
export type OwnProps<Signals, Base> = Omit<ObservedProps<Signals>, keyof ObservedProps<Base>>;

/** The declarations of all of an actor's properties. */
export function actorProperties(): PropertyDeclarations<Actor> {
  const columns = columnProperties();
  return {
    ...columns,
    name: { type: stringType, initial: '' },
    visible: {
      ...columns.visible,
      changed(actor) {
        noteVisibility(actor);
        settle(actor.$world);
      },
    },
    reactive: { ...columns.reactive, changed: (actor) => actor.$world.existing(pointers)?.invalidateHover() },
    ...geometryProperties(columns),
    ...layoutProperties(),
    ...transformProperties(),
    ...styleProperties(),
    ...lookProperties(columns),
    ...animationProperties(),
    ...paintingProperties(),
    ...inputProperties(),
    hitArea: hitAreaProperty(),
    actions: attachmentsProperty('actions'),
    ...focusProperties(),
    ...accessibilityProperties(),
    ...interactionProperties(),
    ...contentProperties(),
  };
}
