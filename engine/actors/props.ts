import { type AccessibilityProps, accessibilityProperties } from '../accessibility/actor-accessibility.ts';
import type { Action } from '../actions/action.ts';
import { type AnimationProps, animationProperties } from '../animation/implicit.ts';
import type { AnimationSignals } from '../animation/signals.ts';
import { type FocusProps, focusProperties } from '../focus/actor-focus.ts';
import type { Rect } from '../geometry/index.ts';
import { type InputProps, type InputSignals, inputProperties } from '../input/actor-input.ts';
import { pointers } from '../input/pointers.ts';
import { type LayoutAccessors, type LayoutProps, layoutProperties } from '../layout/props.ts';
import type { Notifications } from '../objects/observable.ts';
import type { PropertyDeclarations } from '../objects/property.ts';
import { type PaintingProps, type PaintingSignals, paintingProperties } from '../painting/props.ts';
import { stringType } from '../values/value-type.ts';
import type { Actor } from './actor.ts';
import { attachmentsProperty } from './attachments.ts';
import { columnProperties } from './column-properties.ts';
import { type ContentProps, contentProperties } from './content.ts';
import { type GeometryAccessors, type GeometryProps, geometryProperties } from './geometry.ts';
import { type LookAccessors, type LookProps, lookProperties } from './look.ts';
import { type TransformAccessors, type TransformProps, transformProperties } from './transform.ts';
import { settle } from './tree.ts';
import { noteVisibility } from './watching.ts';

// Where each topic's properties and signals join the actor.

/** The properties that read as they are given. */
interface BasicProps extends PaintingProps, InputProps, FocusProps, AccessibilityProps {
  /** A name for `findByName` and for error messages. */
  name: string;
  /** A hidden actor, with its descendants, takes no part in layout, painting or picking. */
  visible: boolean;
  /** Whether it is picked, and so gets pointer events. */
  reactive: boolean;
  /** How it answers input. Gaining one makes it reactive. */
  actions: readonly Action[];
}

interface AllProps
  extends BasicProps,
    AnimationProps,
    ContentProps,
    GeometryProps,
    LayoutProps,
    TransformProps,
    LookProps {}

/** What `new Actor` and `set` take. Each is also a property. */
export type ActorProps = Partial<AllProps>;

/** An actor's properties, as they are read and assigned. */
export interface ActorAccessors
  extends BasicProps,
    AnimationProps,
    ContentProps,
    GeometryAccessors,
    LayoutAccessors,
    TransformAccessors,
    LookAccessors {}

/** An actor's signals and their payloads. */
export interface ActorSignals extends AnimationSignals, InputSignals, PaintingSignals, Notifications<ActorAccessors> {
  /** A child has joined it. */
  'child-added': Actor;
  /** A child has left it. */
  'child-removed': Actor;
  /** It is about to be destroyed, and is still whole. */
  destroy: Actor;
  /** Layout has given it another box. Sent at the end of the frame. */
  'allocation-changed': Rect;
  /** It has come onto the stage or become visible there, or the reverse. */
  'notify:mapped': boolean;
}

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
        settle(actor.world);
      },
    },
    reactive: { ...columns.reactive, changed: (actor) => actor.world.existing(pointers)?.repick() },
    ...geometryProperties(columns),
    ...layoutProperties(),
    ...transformProperties(),
    ...lookProperties(),
    ...animationProperties(),
    ...paintingProperties(),
    ...inputProperties(),
    actions: attachmentsProperty('actions'),
    ...focusProperties(),
    ...accessibilityProperties(),
    ...contentProperties(),
  };
}
