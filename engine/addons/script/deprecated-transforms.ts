import { CENTER_LANES, Center } from '../../../components/centers.ts';
import { Dirty } from '../../../components/dirty.ts';
import type { Actor } from '../../facade/actor.ts';
import type { Definition } from './definition.ts';
import type { Field } from './field.ts';
import { acceptKeys, type Keys } from './script-type.ts';
import { namedParts, readEnum, readPixels } from './values.ts';

/** Applies one key to an actor's points. A point has the lanes that `CENTER_LANES` describes. */
type Change = (field: Field, points: number[][]) => void;

const axes = {
  'x-axis': ['rotationX', Center.rotationX, 0],
  'y-axis': ['rotationY', Center.rotationY, 1],
  'z-axis': ['rotation', Center.rotationZ, 2],
} as const;

/**
 * Reads the list in `rotation`. A plain number there is the API's `rotation` property instead, and gives an empty list.
 */
const readRotations = (field: Field) =>
  (typeof field.value === 'number' ? [] : field.items())
    .flatMap((item) => item.members('x-axis y-axis z-axis'))
    .map((member) => {
      const [property, center, axis] = axes[member.name as 'x-axis'];
      const [angle, about] = member.oneOrMore(1, 2);
      const point = about?.items(2, 2).map(readPixels) ?? [0, 0];
      point.splice(axis, 0, 0);
      return { property, angle: angle.number(), center, point };
    });

const byGravity =
  (center: number): Change =>
  (field, points) => {
    const word = readEnum(
      field,
      'gravity: none north north-east east south-east south south-west west north-west center',
    );
    const fraction = (start: RegExp, end: RegExp) => (start.test(word) ? 0 : end.test(word) ? 1 : 0.5);
    points[center] = [0, 0, 0, fraction(/none|west/, /east/), fraction(/none|north/, /south/)];
  };

const byCoordinate =
  (center: number, axis: number): Change =>
  (field, points) => {
    points[center][axis] = readPixels(field);
    points[center][3 + axis] = 0;
  };

const byVertex =
  (center: number): Change =>
  (field, points) => {
    points[center] = [0, 0, 0, 0, 0];
    for (const [name, part] of namedParts(field, 'x y z', 3)) points[center]['xyz'.indexOf(name)] = readPixels(part);
  };

/** The keys that set points. A later key overwrites an earlier one, as in Clutter. */
const changes: Record<string, Change> = {
  'anchor-x': byCoordinate(Center.anchor, 0),
  'anchor-y': byCoordinate(Center.anchor, 1),
  'anchor-gravity': byGravity(Center.anchor),
  'scale-center-x': byCoordinate(Center.scale, 0),
  'scale-center-y': byCoordinate(Center.scale, 1),
  'scale-gravity': byGravity(Center.scale),
  'rotation-center-x': byVertex(Center.rotationX),
  'rotation-center-y': byVertex(Center.rotationY),
  'rotation-center-z': byVertex(Center.rotationZ),
  'rotation-center-z-gravity': byGravity(Center.rotationZ),
  rotation(field, points) {
    for (const { center, point } of readRotations(field)) points[center] = [...point, 0, 0];
  },
};

/** The keys of Clutter's deprecated transforms. These set `z` and the angles, and `setCenters` sets the points. */
export const deprecatedTransformKeys: Keys = {
  ...acceptKeys(Object.keys(changes).join(' ')),
  depth: 'z',
  rotation: (field) =>
    typeof field.value === 'number'
      ? { rotation: field.value }
      : Object.fromEntries(readRotations(field).map(({ property, angle }) => [property, angle])),
};

function write({ $world: world, entity }: Actor, lanes: number[]): void {
  const row = world.Centered.row[entity] || world.memory.take('Centers');
  world.Centered.row[entity] = row;
  world.Centers.points.set(lanes, row * lanes.length);
  world.invalidate(entity, Dirty.transform | Dirty.transform3D | Dirty.sizeNeeded);
}

/**
 * Gives an actor the anchor point and the centres in its definition. They stay in effect when it is resized or rotated.
 */
export function setCenters({ parts, load, isStage, schema }: Definition, actor: Actor): void {
  const keys = parts.filter(({ name, given }) => given && Object.hasOwn(changes, name) && !schema.userKeys.has(name));
  if (!keys.length) return;
  const points = Object.keys(Center).map(() => Array<number>(CENTER_LANES).fill(0));
  for (const key of keys) key.attempt(() => changes[key.name](key, points));
  // Points at the origin change nothing, so the actor can keep the faster 2D transform.
  if (!points.some((point) => point.some(Boolean))) return;
  if (isStage) load.onCommit.push(() => actor.destroyed || write(actor, points.flat()));
  else write(actor, points.flat());
}
