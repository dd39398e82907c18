// Puts the gradients that actors show in `QuadExtras`. Actors that show the same parsed gradient share its rows.
import { GradientKind, GradientSizing, GradientTexel } from '../../../components/decorations.ts';
import type { World } from '../../../components/world/world.ts';
import { releaseExtras, takeExtras, writeExtras } from '../../../systems/batch/quad-extras.ts';
import type { Actor } from '../../core/handles.ts';
import type { PropertyDeclaration } from '../../objects/property.ts';
import { type Distance, pixelsOf } from '../../values/css-distance.ts';
import { EXTENTS, type Gradient, gradientType, placeOfStop } from '../../values/gradient/index.ts';
import { decorationsOf, RESTYLED } from './decorations.ts';

/** The columns of `Decorations` that refer to a gradient. */
const SLOTS = ['backgroundGradient', 'fillGradient'] as const;

type Slot = (typeof SLOTS)[number];

const rowsOf = ({ stops }: Gradient) => GradientTexel.stops + stops.length;

/** A gradient's texels, as `GradientTexel` describes them. */
function encode(world: World, gradient: Gradient): Float32Array {
  const { kind, repeating, angle, keyword, center, radii, stops } = gradient;
  const floats = new Float32Array(4 * rowsOf(gradient));
  const words = new Uint32Array(floats.buffer);
  const pair = ([x, y]: readonly Distance[]) => [x[0], y[0], pixelsOf(x, world), pixelsOf(y, world)];
  const toCorner = kind === 'linear' && keyword;
  const sizing = toCorner ? GradientSizing.toCorner : EXTENTS.indexOf(keyword) + 1;
  const signs = [keyword.includes('left') ? -1 : 1, keyword.includes('top') ? -1 : 1];
  const count = repeating ? -stops.length : stops.length;
  floats.set([GradientKind[kind], sizing, count, 2 * Math.PI * (angle - Math.round(angle))], 4 * GradientTexel.head);
  floats.set(pair(center), 4 * GradientTexel.center);
  floats.set(toCorner ? signs : pair(radii), 4 * GradientTexel.radii);
  for (const [index, { color }] of stops.entries()) {
    const { position, weight } = placeOfStop(stops, index);
    const at = 4 * (GradientTexel.stops + index);
    floats.set([position[0], pixelsOf(position, world), color === undefined ? -1 : weight], at);
    words[at + 3] = color ?? 0;
  }
  return floats;
}

function gradientStore(world: World) {
  /** Each gradient in use, with its first row and the number of slots that refer to it. */
  const shared = new Map<Gradient, { row: number; users: number }>();
  /** For each slot, the actors' gradients by entity. */
  const shown = { backgroundGradient: new Map<number, Gradient>(), fillGradient: new Map<number, Gradient>() };
  world.hooks.destroying.add((entity) => {
    if (world.Decorated.row[entity]) for (const slot of SLOTS) setGradient(world, entity, slot, null);
  });
  world.hooks.rescaled.add(() => {
    for (const [gradient, { row }] of shared) writeExtras(world, row, encode(world, gradient));
    for (const slot of SLOTS) for (const entity of shown[slot].keys()) world.invalidate(entity, RESTYLED);
  });
  return { shared, shown };
}

/** Counts one more user of a gradient, and returns its first row. */
function retain(world: World, gradient: Gradient): number {
  const { shared } = world.resource(gradientStore);
  const entry = shared.get(gradient) ?? { row: takeExtras(world, rowsOf(gradient)), users: 0 };
  if (!entry.users++) writeExtras(world, entry.row, encode(world, gradient));
  shared.set(gradient, entry);
  return entry.row;
}

function release(world: World, gradient: Gradient): void {
  const { shared } = world.resource(gradientStore);
  const entry = shared.get(gradient);
  if (!entry || --entry.users) return;
  shared.delete(gradient);
  releaseExtras(world, entry.row, rowsOf(gradient));
}

/** The gradient in one of an actor's slots. */
export const getGradient = (world: World, entity: number, slot: Slot): Gradient | null =>
  world.existing(gradientStore)?.shown[slot].get(entity) ?? null;

/** Sets or removes the gradient in one of an actor's slots. It spans the actor's box. */
export function setGradient(world: World, entity: number, slot: Slot, gradient: Gradient | null): void {
  const before = getGradient(world, entity, slot);
  if (before === gradient) return;
  const decorations = decorationsOf(world, entity);
  // Releasing first lets an animated gradient keep its rows, so that its quad need not be uploaded again.
  if (before) release(world, before);
  const row = gradient ? retain(world, gradient) : 0;
  world.Decorations[slot][decorations] = row;
  const shown = world.resource(gradientStore).shown[slot];
  if (gradient) shown.set(entity, gradient);
  else shown.delete(entity);
  world.invalidate(entity, RESTYLED);
}

/** Declares a property that is the gradient in one of an actor's slots. */
export function gradientProperty(slot: Slot): PropertyDeclaration<Actor, Gradient | null> {
  const stored = (actor: Actor) => getGradient(actor.$world, actor.$liveEntity(), slot);
  return {
    type: gradientType,
    start: stored,
    get: (actor) => gradientType.format?.(stored(actor)),
    set: ({ $world: world, entity }, gradient) => setGradient(world, entity, slot, gradient),
  };
}
