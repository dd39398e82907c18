import { boxAround, intersect } from '../../../base/box.ts';
import type { MirrorNode } from '../../../components/page.ts';
import type { World } from '../../../components/world/world.ts';
import { inTreeOrder } from '../../../systems/accessibility/order.ts';
import { mirrorPart } from '../../../systems/page/mirror.ts';
import type { Actor } from '../../core/handles.ts';
import { stageOf } from '../../core/navigation.ts';
import { enableSystems } from '../../frame.ts';
import { pathOf } from '../events/index.ts';
import { focus, keys } from '../focus/index.ts';
import { commandPage, pageLink } from '../page/index.ts';

/** What a subclass of Actor adds to its node, by a method `$mirrorAs`. */
export interface MirrorTraits {
  /** An element to mirror it by even without a role, such as a native field. */
  tag?: string;
  /** Its name unless it has an `accessibleName`. */
  name?: string;
  attributes?: Record<string, string>;
}

/** The most nodes whose places are checked in a frame, so that a long list that moves costs little. */
const BOXES_A_FRAME = 32;

/** The roles that are read by their text, not by a label. */
const READ_AS_TEXT = /^(|alert|caption|cell|heading|listitem|log|paragraph|status|timer|tooltip)$/;

const traitsOf = (actor: Actor) => (actor as { $mirrorAs?(): MirrorTraits | undefined }).$mirrorAs?.() ?? {};

const boundsOf = (actor: Actor) => boxAround(actor.stageVertices());

/** Where an actor's node lies, and what its ancestors' clips leave of it. */
function styleOf(actor: Actor): MirrorNode['style'] {
  const { width, height } = actor.stage;
  const box = boundsOf(actor);
  const size = [box[2] - box[0] || 1, box[3] - box[1] || 1];
  const percent = (part: number, whole: number) => `${(100 * part) / whole}%`;
  const seen = pathOf(actor.parent).reduce(
    (part, above) => (above.clipToAllocation ? intersect(part, boundsOf(above)) : part),
    box,
  );
  const cuts = [1, 2, 3, 0].map((side) => percent(Math.abs(seen[side] - box[side]), size[side % 2]));
  return {
    left: percent(box[0], width),
    top: percent(box[1], height),
    width: percent(size[0], width),
    height: percent(size[1], height),
    // A clip that cuts nothing would still cut the outline.
    clipPath: seen.some((edge, side) => Math.abs(edge - box[side]) > 0.5) ? `inset(${cuts.join(' ')})` : '',
  };
}

function nodeOf(actor: Actor): MirrorNode {
  const { role, accessibleName, accessibleState, entity } = actor;
  const { tag = 'div', name: ownName = '', attributes: own } = traitsOf(actor);
  const name = accessibleName || ownName;
  const asText = tag === 'div' && READ_AS_TEXT.test(role);
  const attributes: Record<string, string> = { tabindex: '-1', ...own };
  if (role) attributes.role = role;
  if (name && !asText) attributes['aria-label'] = name;
  if (actor.focusScope && role.endsWith('dialog')) attributes['aria-modal'] = 'true';
  for (const [state, value] of Object.entries(accessibleState ?? {})) {
    if (value !== undefined) attributes[`aria-${state.toLowerCase()}`] = `${value}`;
  }
  return { id: entity, tag, attributes, text: asText ? name : '', style: styleOf(actor) };
}

/** The mirrored actors, and what the page has yet to be told of them. */
class Mirror {
  private readonly entities = new Set<number>();
  private readonly changed = new Set<number>();
  /** The nodes that the page has, each as it was last sent. */
  private shown = new Map<number, string | undefined>();
  /** Their tree, likewise. */
  private tree = '';
  private disordered = false;
  /** The nodes whose places are still to be checked, since the scene's `version`. */
  private unchecked: number[] = [];
  private version = -1;

  constructor(private readonly world: World) {
    world.resource(keys);
    world.hooks.settled.add(() => this.entities.size && this.rearrange());
    world.hooks.destroying.add((entity) => this.entities.has(entity) && this.set(entity, false));
    world.resource(focus).observer = { focusing: ({ entity }) => this.flush([entity]), scopeChanged: refreshMirror };
    enableSystems(world, { updateAccessibilityMirror });
  }

  /** Notes that an actor's node has changed, or that it has none. */
  set(entity: number, mirrored: boolean): void {
    if (mirrored !== this.entities.has(entity)) this.rearrange();
    this.entities[mirrored ? 'add' : 'delete'](entity);
    if (mirrored) this.changed.add(entity);
    this.world.wake();
  }

  /** Notes that nodes may have been shown, hidden or moved in the tree. */
  rearrange(): void {
    this.disordered = true;
    this.world.wake();
  }

  /** Sends the page what has changed, and checks the places of some more nodes. */
  flush(checked: number[]): void {
    const { world, changed, disordered } = this;
    const tree = disordered ? this.arrange() : undefined;
    const { shown } = this;
    const due = [...changed, ...checked].filter((id) => shown.has(id));
    changed.clear();
    const nodes = due.flatMap((id) => {
      const node = nodeOf(world.handles[id] as Actor);
      const [before, now] = [shown.get(id), JSON.stringify(node)];
      shown.set(id, now);
      return before === now ? [] : node;
    });
    const ring = stageOf(world).focusRing;
    if (disordered || nodes.length) commandPage(world, mirrorPart, { type: 'mirror', nodes, tree, ring });
  }

  /** Finds the nodes that are showing. Returns their tree if it has changed. */
  private arrange(): Map<number, number> | undefined {
    const { world, shown, tree: before } = this;
    const tree = inTreeOrder(world, this.entities, world.stage);
    this.disordered = false;
    this.tree = `${[...tree]}`;
    if (this.tree === before) return undefined;
    this.shown = new Map();
    for (const id of tree.keys()) {
      this.shown.set(id, shown.get(id));
      if (!shown.has(id)) this.changed.add(id);
    }
    return tree;
  }

  /** Checks the places of some nodes, and sends the page what has changed. */
  update(): void {
    const { world } = this;
    if (!this.unchecked.length && this.version !== world.sceneVersion) {
      this.unchecked = [...this.shown.keys()];
      this.version = world.sceneVersion;
    }
    const checked = this.unchecked.splice(-BOXES_A_FRAME);
    if (checked.length || this.disordered || this.changed.size)
      this.flush([...checked, stageOf(world).keyFocus.entity]);
    if (this.unchecked.length || this.version !== world.sceneVersion) world.wake();
  }
}

function updateAccessibilityMirror(world: World): void {
  world.resource(mirror).update();
}

/** A world's mirror. Only a stage with a page and a mirrored actor has one. */
export const mirror = (world: World): Mirror => new Mirror(world);

/** Has an actor's node made, changed or removed, after a change of what describes it. */
export function refreshMirror(actor: Actor): void {
  const { $world: world, entity } = actor;
  const mirrored = !!(actor.role || actor.accessibleName || actor.accessibleState || traitsOf(actor).tag);
  const state = mirrored && world.resource(pageLink).page ? world.resource(mirror) : world.existing(mirror);
  state?.set(entity, mirrored);
}
