import { Dirty } from '../../components/dirty.ts';
import { LayoutCall, Option } from '../../components/layout.ts';
import type { EntityWorld } from '../../components/world/entities.ts';
import type { World } from '../../components/world/world.ts';
import { layoutServers } from '../../systems/layout/call-outs.ts';
import { type Axis, queueRelayout, type SizeRequest } from '../../systems/layout/index.ts';
import { setOptions } from '../../systems/layout/params.ts';
import { layers } from '../../systems/render/extent.ts';
import { actorType, requireActor } from '../core/tree.ts';
import { checkShowing, editLayer, layerOf } from '../features/painting/index.ts';
import { defineProperties } from '../objects/property.ts';
import { LARGEST, or } from '../values/value-type.ts';
import { Actor } from './actor.ts';
import type { ActorProps, ActorSignals } from './actor-props.ts';

/** What `new Clone` takes. */
export interface CloneProps extends ActorProps, Partial<Pick<Clone, 'source'>> {}

/** Has a world's clones let go of destroyed sources, and follow their sources' size requests. */
function followSources(world: World): true {
  world.resource(layoutServers)[LayoutCall.requestChanged] = (source) => {
    for (const { entity } of world.resource(layers).get(source)?.clones ?? []) queueRelayout(world, entity);
  };
  world.hooks.destroying.add((entity) => {
    const layer = world.resource(layers).get(entity);
    for (const clone of [...(layer?.clones ?? []), ...(layer?.source ? [layer] : [])]) {
      show(world.handles[clone.entity] as Clone, null);
    }
  });
  return true;
}

function show(clone: Clone, source: Actor | null): void {
  const { $world: world } = clone;
  world.resource(followSources);
  const layer = layerOf(clone);
  const before = clone.source;
  if (before === source) return;

  clone.$store('source', source);
  if (before) {
    editLayer(before, ({ clones }) => clones.delete(layer));
    if (!layerOf(before).clones.size) setOptions(world, before.entity, Option.requestObserved, 0, 0);
  }
  if (source) {
    editLayer(source, ({ clones }) => clones.add(layer));
    if (layerOf(source).clones.size === 1)
      setOptions(world, source.entity, Option.requestObserved, Option.requestObserved);
  }
  editLayer(clone, () => {
    layer.source = source ? layerOf(source) : undefined;
  });
  queueRelayout(world, clone.entity);
  world.invalidate(clone.entity, Dirty.style | Dirty.touched);
}

export interface Clone {
  /**
   * The actor that it shows. It becomes null when that is destroyed.
   * @default null
   */
  source: Actor | null;
}

/**
 * Paints another actor's subtree again, scaled to its own allocation, without the source's transform, opacity or
 * visibility. It asks for the source's size. What it shows is not picked.
 *
 * @example
 * const reflection = new Clone(stage, { source: card, y: 324, scaleY: -1, opacity: 0.3 });
 */
export class Clone extends Actor<ActorSignals & { 'notify:source': Actor | null }> {
  /** @internal */
  static override $className = 'Clone';

  static {
    defineProperties<Clone>(Clone, {
      source: {
        type: or(actorType, null),
        initial: null,
        check(clone, source: Actor | null) {
          if (source) checkShowing(clone.$world, clone.entity, requireActor(clone, source), true);
        },
        set: show,
      },
    });
  }

  constructor(parent: Actor | EntityWorld, props?: CloneProps) {
    super(parent, props);
  }

  /** Its source's request, without the source's margins. */
  override measure(axis: Axis, forSize: number | undefined): SizeRequest {
    const { source } = this;
    if (!source) return { min: 0, natural: 0 };
    const margins = { x: source.marginLeft + source.marginRight, y: source.marginTop + source.marginBottom };
    const across = forSize === undefined ? undefined : Math.min(LARGEST, forSize + margins[axis === 'x' ? 'y' : 'x']);
    const { min, natural } = axis === 'x' ? source.preferredWidth(across) : source.preferredHeight(across);
    return { min: Math.min(LARGEST, min - margins[axis]), natural: Math.min(LARGEST, natural - margins[axis]) };
  }
}
