import { type Box, boxAround, intersect } from '../../../base/box.ts';
import type { MirrorNode } from '../../../components/page.ts';
import { matrixToScreen, project } from '../../../systems/transform/camera.ts';
import { allocationOf } from '../../core/geometry.ts';
import type { Actor } from '../../core/handles.ts';
import { isActor } from '../../core/tree.ts';
import { hasDisabledProperty, hasFocusRing, mainRoleOf } from '../focus/index.ts';

/** What a subclass of `Actor` adds to its mirror node. It returns this from a method named `$mirrorAs`. */
export interface MirrorTraits {
  /** The tag of a native element, such as `input`. With one, the actor is mirrored even if it has no role or name. */
  tag?: string;
  /** The name to use if the actor has no `accessibleName`. */
  name?: string;
  attributes?: Record<string, string>;
}

/** An actor's upright box on the stage, the part of it that its ancestors' clips leave, and the stage's size. */
export interface NodeBounds {
  box: Box;
  visible: Box;
  stageSize: readonly number[];
}

/**
 * The roles whose name becomes the element's text, and not its `aria-label`: those that ARIA forbids to name, and those
 * that screen readers read by their content. `''` is an actor without a role.
 */
const TEXT_ROLES = new Set([
  '',
  'alert',
  'blockquote',
  'caption',
  'cell',
  'code',
  'definition',
  'deletion',
  'emphasis',
  'generic',
  'heading',
  'insertion',
  'listitem',
  'log',
  'mark',
  'none',
  'paragraph',
  'presentation',
  'status',
  'strong',
  'subscript',
  'suggestion',
  'superscript',
  'term',
  'time',
  'timer',
  'tooltip',
]);

const traitsOf = (actor: Actor) => (actor as { $mirrorAs?(): MirrorTraits | undefined }).$mirrorAs?.() ?? {};

/** Whether an actor has anything to tell assistive technology. */
export const needsMirrorNode = (actor: Actor): boolean =>
  !!(actor.role || actor.accessibleName || actor.accessibleState || traitsOf(actor).tag);

function boxOnStage(actor: Actor): Box {
  const { width, height } = allocationOf(actor);
  const matrix = matrixToScreen(actor.$world, actor.entity);
  const corner = (x: number, y: number) => project(matrix, x, y);
  return boxAround([corner(0, 0), corner(width, 0), corner(0, height), corner(width, height)]);
}

const UNCLIPPED: Box = [-Infinity, -Infinity, Infinity, Infinity];

/** Returns a function that measures actors. It remembers their ancestors' clips, so the scene must not change meanwhile. */
export function boundsMeasurer(stage: Actor): (actor: Actor) => NodeBounds {
  const stageSize = [stage.width, stage.height];
  const clips = new Map<Actor, Box>();
  const clipInside = (actor: Actor | null): Box => {
    if (!actor) return UNCLIPPED;
    let clip = clips.get(actor);
    if (!clip) {
      clip = clipInside(actor.parent);
      if (actor.clipToAllocation) clip = intersect(clip, boxOnStage(actor));
      clips.set(actor, clip);
    }
    return clip;
  };
  return (actor) => {
    const box = boxOnStage(actor);
    return { box, visible: intersect(box, clipInside(actor.parent)), stageSize };
  };
}

/** Whether two measurements are the same. */
export function sameBounds(a: NodeBounds, b: NodeBounds): boolean {
  const same = (first: Box, second: Box) => first.every((value, index) => Object.is(value, second[index]));
  return same(a.box, b.box) && same(a.visible, b.visible) && same(a.stageSize, b.stageSize);
}

const percent = (part: number, whole: number) => `${(100 * part) / whole}%`;

function styleFor({ box, visible, stageSize: [stageWidth, stageHeight] }: NodeBounds): MirrorNode['style'] {
  // Some assistive technology skips an element that has no area.
  const [width, height] = [box[2] - box[0] || 1, box[3] - box[1] || 1];
  const cuts = visible.map((edge, side) => Math.abs(edge - box[side]));
  const [left, top, right, bottom] = cuts;
  const inset = [percent(top, height), percent(right, width), percent(bottom, height), percent(left, width)];
  return {
    left: percent(box[0], stageWidth),
    top: percent(box[1], stageHeight),
    width: percent(width, stageWidth),
    height: percent(height, stageHeight),
    // A clip path that cuts nothing from the box would still cut the focus ring around it.
    clipPath: cuts.some((cut) => cut > 0.5) ? `inset(${inset.join(' ')})` : '',
  };
}

/** The CSS that differs between two measurements of a node. */
export function styleChanges(before: NodeBounds, after: NodeBounds): MirrorNode['style'] {
  const [old, style] = [styleFor(before), styleFor(after)];
  const changes: MirrorNode['style'] = {};
  for (const name in style) if (style[name] !== old[name]) changes[name] = style[name];
  return changes;
}

/** Whether an actor takes the focus or pointers. */
export const isControl = (actor: Actor): boolean => actor.focusable || actor.reactive || !!traitsOf(actor).tag;

/** The description of the element that stands for an actor. */
export function describeActor(actor: Actor, bounds: NodeBounds): MirrorNode {
  const { role, accessibleName, accessibleState, entity } = actor;
  const traits = traitsOf(actor);
  const tag = traits.tag ?? 'div';
  const name = accessibleName || (traits.name ?? '');
  const mainRole = mainRoleOf(actor);
  const isNamedByText = tag === 'div' && TEXT_ROLES.has(mainRole);
  const attributes: Record<string, string> = { ...traits.attributes };
  // The canvas is the stage's one stop in the page's tab order, so a control is focusable only by script. Any other
  // node must not be focusable at all: ARIA forbids that inside a control, and it would undo the role `none`.
  if (actor.focusable || traits.tag) attributes.tabindex = '-1';
  if (role) attributes.role = role;
  if (name && !isNamedByText) attributes['aria-label'] = name;
  if (actor.focusScope && (mainRole === 'dialog' || mainRole === 'alertdialog')) attributes['aria-modal'] = 'true';
  const relations: MirrorNode['relations'] = {};
  for (const [state, value] of Object.entries(accessibleState ?? {})) {
    const attribute = `aria-${state.toLowerCase()}`;
    if (!isActor(value)) {
      if (value !== undefined) attributes[attribute] = `${value}`;
    } else if (!value.destroyed && value.$world === actor.$world) relations[attribute] = value.entity;
  }
  // Not every screen reader passes the state on from an ancestor, which may have no node either. Plain text
  // cannot be disabled.
  if (!isNamedByText && hasDisabledProperty(actor)) attributes['aria-disabled'] = 'true';
  const style = { ...styleFor(bounds), outline: hasFocusRing(actor) ? 'var(--focus-ring, revert)' : 'none' };
  return {
    id: entity,
    tag,
    attributes,
    relations,
    isControl: isControl(actor),
    text: isNamedByText ? name : '',
    style,
  };
}
