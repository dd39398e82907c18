// Assistive technology cannot see into a canvas. So each actor that has a role, a name or a state is mirrored by an
// invisible DOM element that lies over it. This file works out what has changed; systems/page/mirror.ts edits the DOM.

import type { MirrorMove, MirrorNode, MirrorPosition } from '../../../components/page.ts';
import type { World } from '../../../components/world/world.ts';
import { ActorSubset } from '../../../systems/accessibility/actor-subset.ts';
import { mirrorPositions } from '../../../systems/accessibility/mirror-tree.ts';
import { mirrorPlugin } from '../../../systems/page/mirror.ts';
import type { Actor } from '../../core/handles.ts';
import { isMapped, stageOf } from '../../core/navigation.ts';
import { enableSystems } from '../../frame.ts';
import { disabledEntities, focus, keyboard } from '../focus/index.ts';
import { pageLink, sendToPage } from '../page/index.ts';
import {
  boundsMeasurer,
  describeActor,
  isControl,
  type NodeBounds,
  needsMirrorNode,
  sameBounds,
  styleChanges,
} from './mirror-node.ts';

/** The most nodes that are measured again in a frame, so that a long list costs little while it scrolls. */
const MEASUREMENTS_PER_FRAME = 32;
/** During a long motion, such as scrolling, only one sweep in so many also measures the nodes that are not controls. */
const FULL_SWEEP_INTERVAL = 8;

/** A stage's mirrored actors, and the changes that the page has yet to be sent. */
class Mirror {
  private readonly mirrored: ActorSubset;
  /** The nodes that the page has, each with the bounds that it was last sent. */
  private readonly onPage = new Map<number, NodeBounds | undefined>();
  /** The actors whose role, name or state has changed. */
  private readonly changed = new Set<number>();
  /** The roots of the subtrees whose nodes may have been shown, hidden or moved in the tree. */
  private readonly rearranged = new Set<number>();
  /** The nodes that the page has, and should remove. */
  private removed: number[] = [];
  /** The `focusRing` that the page was last sent. */
  private focusRing = true;
  /** After the scene has changed, all nodes are measured again, a few in each frame. These are the ones still to come. */
  private sweep: Iterator<number> | undefined;
  /** The `sceneVersion` at which the latest sweep began. */
  private sweepVersion = -1;
  /** The `sceneVersion` of the last frame, and the sweeps that have begun since a frame last found it unchanged. */
  private frameVersion = -1;
  private sweepsInMotion = 0;
  /** Whether the latest sweep measures only the controls. */
  private sweepsControls = false;

  constructor(private readonly world: World) {
    world.resource(keyboard);
    this.mirrored = new ActorSubset(world);
    world.hooks.rearranged.add((entity) => {
      if (this.mirrored.hasWithin(entity)) this.markRearranged(entity);
    });
    // A subtree that moves may enter or leave a disabled actor.
    world.hooks.reparented.add((child) => world.existing(disabledEntities)?.size && this.markChanged(child));
    world.hooks.destroying.add((entity) => this.removeNode(entity));
    world.resource(focus).observer = { beforeFocus: ({ entity }) => this.flush([entity]), actorChanged: refreshMirror };
    enableSystems(world, { updateAccessibilityMirror });
  }

  /** Notes that an actor's node has changed, or that the actor needs none. */
  setMirrored(entity: number, isMirrored: boolean): void {
    // The nodes of its descendants get another parent when an actor gains or loses its own.
    if (this.mirrored.set(entity, isMirrored)) this.markRearranged(entity);
    if (isMirrored) this.changed.add(entity);
    else this.removeNode(entity);
    this.world.wake();
  }

  /** Has all the nodes of a subtree described again. */
  markChanged(root: number): void {
    if (!this.mirrored.hasWithin(root)) return;
    for (const entity of this.mirrored.visibleWithin(root)) this.changed.add(entity);
    this.world.wake();
  }

  /** Runs once a frame. */
  update(): void {
    const { world } = this;
    const stage = stageOf(world);
    const toMeasure = this.advanceSweep();
    const hasChanges = this.changed.size || this.rearranged.size || this.removed.length;
    // The focused node shows the focus ring, so it is measured in every frame.
    if (toMeasure.length || hasChanges || stage.focusRing !== this.focusRing) {
      this.flush([...toMeasure, stage.keyFocus.entity]);
    }
    if (this.sweep || this.sweepsControls || this.sweepVersion !== world.sceneVersion) world.wake();
  }

  private markRearranged(entity: number): void {
    this.rearranged.add(entity);
    this.world.wake();
  }

  private removeNode(entity: number): void {
    if (this.onPage.delete(entity)) this.removed.push(entity);
  }

  /** The nodes to measure in this frame. */
  private advanceSweep(): number[] {
    const { sceneVersion } = this.world;
    if (this.frameVersion === sceneVersion) this.sweepsInMotion = 0;
    this.frameVersion = sceneVersion;
    if (!this.sweep && (this.sweepsControls || this.sweepVersion !== sceneVersion)) {
      const count = ++this.sweepsInMotion;
      this.sweepsControls = count > FULL_SWEEP_INTERVAL && count % FULL_SWEEP_INTERVAL !== 0;
      this.sweep = this.onPage.keys();
      this.sweepVersion = sceneVersion;
    }
    const ids: number[] = [];
    while (this.sweep && ids.length < MEASUREMENTS_PER_FRAME) {
      const next = this.sweep.next();
      if (next.done) this.sweep = undefined;
      else ids.push(next.value);
    }
    return this.sweepsControls ? ids.filter((id) => isControl(this.world.handles[id] as Actor)) : ids;
  }

  /** Sends the page all pending changes, and the bounds of those among `toMeasure` that have moved. */
  private flush(toMeasure: number[]): void {
    const { world } = this;
    // Measuring needs a layout, which may run users' code. That must be over before the tree is read.
    world.kernels.updateLayout();
    const stage = stageOf(world);
    if (!stage) return;
    const positions = this.updateTree();
    const { nodes, moves } = this.describeNodes(toMeasure, boundsMeasurer(stage));
    const { removed } = this;
    const { focusRing } = stage;
    if (!removed.length && !nodes.length && !moves.length && !positions.length && focusRing === this.focusRing) return;
    this.removed = [];
    this.focusRing = focusRing;
    sendToPage(world, mirrorPlugin, { type: 'mirror', removed, nodes, moves, positions, focusRing });
  }

  /** Adds and removes the nodes of the rearranged subtrees. Returns the positions of those that are showing. */
  private updateTree(): MirrorPosition[] {
    const { world, mirrored, onPage } = this;
    const showing: number[] = [];
    const visited = new Set<number>();
    const visit = (entity: number, isShowing: boolean) => {
      // One rearranged subtree may lie within another.
      if (visited.has(entity)) return;
      visited.add(entity);
      if (!isShowing) this.removeNode(entity);
      else if (mirrored.has(entity)) showing.push(entity);
      for (const child of mirrored.branches(entity)) visit(child, isShowing && !!world.Tree.visible[child]);
    };
    for (const root of this.rearranged) visit(root, isMapped(world, root));
    this.rearranged.clear();
    for (const id of showing) {
      if (onPage.has(id)) continue;
      onPage.set(id, undefined);
      this.changed.add(id);
    }
    return mirrorPositions(world, mirrored, showing);
  }

  /** Describes the nodes that have changed. Of those among `toMeasure` that have only moved, it gives the new place. */
  private describeNodes(toMeasure: number[], measure: (actor: Actor) => NodeBounds) {
    const { world, onPage, changed } = this;
    const nodes: MirrorNode[] = [];
    const moves: MirrorMove[] = [];
    for (const id of [...changed, ...toMeasure]) {
      const hasChanged = changed.delete(id);
      if (!onPage.has(id)) continue;
      const actor = world.handles[id] as Actor;
      const [before, bounds] = [onPage.get(id), measure(actor)];
      onPage.set(id, bounds);
      if (hasChanged || !before) nodes.push(describeActor(actor, bounds));
      else if (!sameBounds(before, bounds)) {
        moves.push({ id, isControl: isControl(actor), style: styleChanges(before, bounds) });
      }
    }
    return { nodes, moves };
  }
}

/** Sends the page the changes to the accessibility mirror. */
function updateAccessibilityMirror(world: World): void {
  world.resource(mirror).update();
}

/** A world's accessibility mirror. Only a stage that has a page gets one, and only when it first needs it. */
const mirror = (world: World): Mirror => new Mirror(world);

const hasPage = (world: World) => !!world.resource(pageLink).page;

/** Has an actor's node made, updated or removed, after a change of something that describes the actor. */
export function refreshMirror(actor: Actor): void {
  const { $world: world, entity } = actor;
  const isMirrored = needsMirrorNode(actor);
  const state = isMirrored && hasPage(world) ? world.resource(mirror) : world.existing(mirror);
  state?.setMirrored(entity, isMirrored);
}

/** Has the nodes of an actor and its descendants updated, after a change of something that they inherit. */
export function refreshMirrorSubtree({ $world: world, entity }: Actor): void {
  world.existing(mirror)?.markChanged(entity);
}

/** Sends the stage's `focusRing` to the page in the next frame. */
export function updateFocusRing(world: World): void {
  if (!hasPage(world)) return;
  world.resource(mirror);
  world.wake();
}

/** Like `refreshMirror`, after a change of what a text says. That gives no actor a node, so without a mirror it is free. */
export function refreshMirrorText(actor: Actor): void {
  if (actor.$world.existing(mirror)) refreshMirror(actor);
}
