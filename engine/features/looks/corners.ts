// While an actor's corners are equal, their radius is `Style.cornerRadius`. While they may differ, that column holds NaN,
// and the four radii are a row of `QuadExtras`. So any plain write to the column makes the corners equal again.
import type { World } from '../../../components/world/world.ts';
import { readExtras, releaseExtras, takeExtras, writeExtras } from '../../../systems/batch/quad-extras.ts';
import { givenLength, rememberUnit } from '../../core/column-properties.ts';
import { fromFloat32 } from '../../core/direct-writes.ts';
import type { Actor } from '../../core/handles.ts';
import type { PropertyDeclaration, PropertyDeclarations } from '../../objects/property.ts';
import { lengthType, type StoredLength, splitLengths, toPixels } from '../../values/length.ts';
import type { ValueType } from '../../values/value-type.ts';
import { decorationsOf, RESTYLED } from './decorations.ts';

/** The longhands, in the order of CSS. */
const CORNERS = ['cornerRadiusTopLeft', 'cornerRadiusTopRight', 'cornerRadiusBottomRight', 'cornerRadiusBottomLeft'];

/** One radius for all corners, or one for each. */
type Radii = StoredLength | StoredLength[];

const radiusType = /* @__PURE__ */ lengthType({ min: 0 });

/** Reads a list of one to four lengths, or the same as CSS writes it, and fills in the corners that it leaves out. */
function parseRadii(value: unknown): Radii | undefined {
  const given = splitLengths(value);
  if (!Array.isArray(given) || !given.length || given.length > 4) return undefined;
  const radii = Array.from(given, radiusType.parse);
  if (!radii.every((radius) => radius !== undefined)) return undefined;
  const [topLeft, topRight = topLeft, bottomRight = topLeft, bottomLeft = topRight] = radii;
  return radii.length > 1 ? [topLeft, topRight, bottomRight, bottomLeft] : topLeft;
}

const radiusAt = (radii: Radii, corner: number) => (Array.isArray(radii) ? radii[corner] : radii);

const radiiType = (): ValueType<Radii> => ({
  ...radiusType,
  expects: `${radiusType.expects}, or a list of two to four`,
  parse: (value) => radiusType.parse(value) ?? parseRadii(value),
  format: (radii) =>
    Array.isArray(radii) ? radii.map((radius) => radiusType.format?.(radius)) : radiusType.format?.(radii),
  createMix: (mixOf) => (from, to, progress) => {
    const mix = (corner: number) =>
      mixOf<StoredLength>('length')(radiusAt(from, corner), radiusAt(to, corner), progress);
    return Array.isArray(from) || Array.isArray(to) ? CORNERS.map((_, corner) => mix(corner)) : mix(0);
  },
});

const radiiRowOf = ({ Decorations, Decorated }: World, entity: number) => Decorations.radii[Decorated.row[entity]];

const cornersDiffer = (world: World, entity: number) => Number.isNaN(world.Style.cornerRadius[entity]);

/** For each corner, what writes its radius in pixels. Each is also the key by which that radius's unit is remembered. */
const writers = /* @__PURE__ */ CORNERS.map((_, corner) => (world: World, entity: number, pixels: number) => {
  const row = radiiRowOf(world, entity);
  const radii = readExtras(world, row);
  // An easing that overshoots may give a negative radius.
  radii[corner] = Math.max(0, pixels);
  writeExtras(world, row, radii);
  world.invalidate(entity, RESTYLED);
});

function radiiLifetime(world: World): true {
  world.hooks.destroying.add((entity) => releaseExtras(world, radiiRowOf(world, entity), 1));
  return true;
}

function setCorner(world: World, entity: number, corner: number, radius: StoredLength): void {
  rememberUnit(world, entity, writers[corner], radius);
  writers[corner](world, entity, toPixels(radius, world));
}

function readCorner(actor: Actor, corner: number): number {
  const [world, entity] = [actor.$world, actor.$liveEntity()];
  const differ = cornersDiffer(world, entity);
  const radius = differ ? readExtras(world, radiiRowOf(world, entity))[corner] : world.Style.cornerRadius[entity];
  return Math.max(0, fromFloat32(radius));
}

/** Declares `cornerRadius` and its longhands. `uniform` is the declaration of the plain column. */
export function cornerProperties(uniform: PropertyDeclaration<Actor>): PropertyDeclarations<Actor> {
  const column = uniform.column as NonNullable<typeof uniform.column>;

  /** Gives each corner a radius of its own, which starts as the one that they share. */
  function separate(actor: Actor): void {
    const { $world: world, entity } = actor;
    if (cornersDiffer(world, entity)) return;
    world.resource(radiiLifetime);
    const decorations = decorationsOf(world, entity);
    const row = radiiRowOf(world, entity) || takeExtras(world, 1);
    world.Decorations.radii[decorations] = row;
    const shared = givenLength(actor, column) ?? world.Style.cornerRadius[entity];
    for (const corner of CORNERS.keys()) setCorner(world, entity, corner, shared);
    rememberUnit(world, entity, column, 0);
    world.Style.cornerRadius[entity] = Number.NaN;
  }

  /** A corner's radius with its unit, which is its own or the one that all corners share. */
  const givenRadius = (actor: Actor, corner: number) =>
    givenLength(actor, cornersDiffer(actor.$world, actor.$liveEntity()) ? writers[corner] : column) ??
    readCorner(actor, corner);

  const longhand = (corner: number): PropertyDeclaration<Actor, StoredLength> => ({
    type: radiusType,
    sharesWith: ['cornerRadius'],
    get: (actor) => readCorner(actor, corner),
    withUnit: (actor) => givenRadius(actor, corner),
    set(actor, radius) {
      separate(actor);
      setCorner(actor.$world, actor.entity, corner, radius);
    },
  });

  const cornerRadius: PropertyDeclaration<Actor, Radii> = {
    column,
    accessors: uniform.accessors,
    type: radiiType(),
    sharesWith: CORNERS,
    get: (actor) => readCorner(actor, 0),
    start: (actor) =>
      cornersDiffer(actor.$world, actor.entity) ? CORNERS.map((_, corner) => readCorner(actor, corner)) : undefined,
    withUnit: (actor) =>
      cornersDiffer(actor.$world, actor.entity) ? CORNERS.map((_, corner) => givenRadius(actor, corner)) : undefined,
    set(actor, radii) {
      const { $world: world, entity } = actor;
      if (Array.isArray(radii)) {
        separate(actor);
        for (const [corner, radius] of radii.entries()) setCorner(world, entity, corner, radius);
      } else {
        for (const writer of writers) rememberUnit(world, entity, writer, 0);
        uniform.set?.(actor, radii);
      }
    },
  };
  return { cornerRadius, ...Object.fromEntries(CORNERS.map((name, corner) => [name, longhand(corner)])) };
}
