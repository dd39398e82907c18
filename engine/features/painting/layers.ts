import { Dirty } from '../../../components/dirty.ts';
import type { World } from '../../../components/world/world.ts';
import { LayerCompositor } from '../../../systems/render/compositor.ts';
import { layers } from '../../../systems/render/extent.ts';
import { Layer, type Presenter } from '../../../systems/render/layer.ts';
import { compositing } from '../../../systems/render/render-group.ts';
import type { Actor } from '../../core/handles.ts';
import { setBox } from '../../core/style.ts';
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
  const { frame } = world.resource(compositor);
  if (layer.effects.at(-1) === presenter) layer.shapeStamp = frame;
  else layer.effectStamp = frame;
  world.Damage.any[0] = 1;
  world.sceneVersion++;
}

/** Changes an actor's layer, and has its effects run again. The image of its subtree is kept. */
export function editLayer(actor: Actor, edit: (layer: Layer) => void): void {
  const { $world: world, entity } = actor;
  const layer = layerOf(actor);
  edit(layer);
  const spread = layer.publish();
  setBox(world, entity, 'spread', spread && spread < Infinity ? [spread, spread, spread, spread] : null);
  layer.effectStamp = world.resource(compositor).frame;
  world.invalidate(entity, Dirty.transform);
}
