import { Dirty } from '../../../components/dirty.ts';
import type { World } from '../../../components/world/world.ts';
import { LayerCompositor } from '../../../systems/render/compositor.ts';
import { layers } from '../../../systems/render/extent.ts';
import { Layer, type Presenter } from '../../../systems/render/layer.ts';
import { compositing } from '../../../systems/render/render-group.ts';
import type { Actor } from '../../core/handles.ts';
import { setBox } from '../../core/style.ts';
import { checkShowing } from './cycles.ts';
import { widenVolume } from './volume.ts';

function compositor(world: World): LayerCompositor {
  const made = new LayerCompositor(world);
  world.resource(compositing).compositor = made;
  world.host.widenVolume = (entity, effects) => widenVolume(world, entity, effects !== 0);
  world.hooks.destroying.add((entity) => {
    if (world.resource(layers).has(entity))
      for (const effect of (world.handles[entity] as Actor).effects) effect.$attach(null);
  });
  world.hooks.destroyed.add((entity) => world.resource(layers).delete(entity));
  return made;
}

/** An actor's layer, made on first use. */
export function layerOf({ $world: world, entity }: Actor): Layer {
  world.resource(compositor);
  const layer = world.resource(layers).get(entity) ?? new Layer(world, entity);
  world.resource(layers).set(entity, layer);
  return layer;
}

/** Has an actor's presenter draw again, as cheaply as may be: if it is the last effect, every image is kept. */
export function presentAgain({ $world: world, entity }: Actor, presenter: Presenter): void {
  const layer = world.resource(layers).get(entity);
  if (!layer) return;
  if (layer.steps.at(-1) === presenter) layer.shapeChangedAt = world.resource(compositor).frame;
  else runStepsAgain(layer);
  world.Damage.any[0] = 1;
  world.sceneVersion++;
}

/** Has a layer's effects and its mask applied again in the frame under way. The image of its subtree is kept. */
export function runStepsAgain(layer: Layer): void {
  layer.effectsChangedAt = layer.world.resource(compositor).frame;
  layer.world.Damage.any[0] = 1;
}

/** Edits `Sources`. From its first use on, tree edits are checked for cycles through clones and masks. */
function sources(world: World) {
  const { memory, Sources } = world;
  world.hooks.adopting.add((parent, child) => checkShowing(world, parent, child, false));
  return {
    add(entity: number) {
      const row = memory.count('Sources');
      memory.setCount('Sources', row + 1);
      Sources.entity[row] = entity;
    },
    remove(entity: number) {
      const last = memory.count('Sources') - 1;
      Sources.entity[Sources.entity.lastIndexOf(entity, last)] = Sources.entity[last];
      memory.setCount('Sources', last);
    },
  };
}

/** Changes an actor's layer, and has its effects run again. The image of its subtree is kept. */
export function editLayer(actor: Actor, edit: (layer: Layer) => void): void {
  const { $world: world, entity } = actor;
  const layer = layerOf(actor);
  const wasSource = layer.isSource;
  edit(layer);
  if (layer.isSource !== wasSource) world.resource(sources)[wasSource ? 'remove' : 'add'](entity);
  const spread = layer.publish();
  setBox(world, entity, 'spread', spread && spread < Infinity ? [spread, spread, spread, spread] : null);
  layer.effectsChangedAt = world.resource(compositor).frame;
  // A source may be seen although its own place is not, and so gives no damage.
  if (layer.isSource) world.Damage.any[0] = 1;
  world.invalidate(entity, Dirty.transform);
}
