import { insidePadding, paddingOf } from '../../../../systems/layout/padding.ts';
import type { Actor } from '../../../facade/actor.ts';
import type { Property } from '../../../objects/property.ts';

/** The words and the property names of each axis. */
const AXES = [
  { side: 'width', Side: 'Width', expand: 'xExpand', align: 'xAlign' },
  { side: 'height', Side: 'Height', expand: 'yExpand', align: 'yAlign' },
] as const;

/** What is known about an actor's size on one axis. Sizes are pixels, without margins. */
export type Facts = ReturnType<typeof gatherFacts>;

/** A number of pixels as it stands in a sentence. */
export const px = (pixels: number): string => `${+pixels.toFixed(2)}`;

/** Whether two sizes are the same but for rounding. */
export const isClose = (a: number, b: number): boolean => Math.abs(a - b) < 0.01;

/**
 * One of `Actor`'s own properties, for which a subclass may have a member of the same name. It is found among the
 * prototypes, since the actor may come from another copy of the engine, such as the one for a script tag.
 */
function declared(actor: Actor, name: string): Property {
  let prototype = actor;
  while (Object.getPrototypeOf(prototype).$properties?.has(name)) prototype = Object.getPrototypeOf(prototype);
  return prototype.$property(name);
}

/** The value of such a property if it is a number, or else undefined. */
function numberIn(actor: Actor, name: string): number | undefined {
  const value = declared(actor, name).get?.(actor);
  return typeof value === 'number' ? value : undefined;
}

/** The size of an actor's content box on an axis. */
function contentSize(actor: Actor, axis: number): number {
  return insidePadding(actor.allocation[AXES[axis].side], paddingOf(actor.$world, actor.entity), axis);
}

/** What an actor's `width` or `height` comes to, if it is set, and the percentage that it was given as, if any. */
function givenSize(actor: Actor, axis: number, room: number | undefined) {
  const { side } = AXES[axis];
  const share = declared(actor, side).percentage?.(actor);
  if (share && room !== undefined)
    return { pixels: (share.percent * room) / 100 + share.pixels, percent: share.percent };
  const pixels = actor.$world.Geometry[side][actor.entity];
  return Number.isNaN(pixels) ? undefined : { pixels, percent: undefined };
}

/** Reads what decides an actor's size on an axis: 0 for x, 1 for y. */
export function gatherFacts(actor: Actor, axis: number) {
  const { side, Side } = AXES[axis];
  const { allocation, parent } = actor;
  const margins = [actor.marginLeft + actor.marginRight, actor.marginTop + actor.marginBottom];
  const padding = paddingOf(actor.$world, actor.entity);
  const room = parent ? contentSize(parent, axis) : undefined;
  const given = givenSize(actor, axis, room);
  const [min, natural, max] = ['min', 'natural', 'max'].map((part) => numberIn(actor, part + Side));
  const request = axis ? actor.preferredHeight(allocation.width + margins[0]) : actor.preferredWidth();
  // Percentages count as unset in a request, so they are applied to it here.
  const inPixels = given && given.percent === undefined;
  const ceiling = Math.min(max ?? Infinity, given?.pixels ?? Infinity);
  const least = inPixels ? request.min - margins[axis] : (min ?? Math.min(request.min - margins[axis], ceiling));
  const wanted = given?.pixels ?? natural ?? request.natural - margins[axis];
  return {
    ...AXES[axis],
    actor,
    axis,
    /** The size that it has. */
    size: allocation[side],
    /** The size of its parent's content box. */
    room,
    padding: padding[axis] + padding[axis + 2],
    given,
    min,
    natural,
    max,
    ratio: numberIn(actor, 'aspectRatio'),
    /** The minimum and the natural size that it asks for. */
    least,
    asked: Math.max(least, Math.min(wanted, max ?? Infinity)),
  };
}
