import { CENTER_LANES, Center } from '../../../components/centers.ts';
import { Dirty } from '../../../components/dirty.ts';
import type { Actor } from '../../facade/actor.ts';
import type { Definition } from './definition.ts';
import type { Field } from './field.ts';
import { accepted, type Keys } from './script-type.ts';
import { own } from './spelling.ts';
import { choose, named, pixels } from './values.ts';

/** Changes an actor's points, as a key says. Each is x, y and z in pixels, then fractions of the width and the height. */
type Change = (field: Field, points: number[][]) => void;

const axes = {
  'x-axis': ['rotationX', Center.rotationX, 0],
  'y-axis': ['rotationY', Center.rotationY, 1],
  'z-axis': ['rotation', Center.rotationZ, 2],
} as const;

/** The turns in `rotation`. A plain number is the API's property of that name, and has none. */
const turns = (field: Field) =>
  (typeof field.value === 'number' ? [] : field.items())
    .flatMap((item) => item.members('x-axis y-axis z-axis'))
    .map((member) => {
      const [property, center, axis] = axes[member.name as 'x-axis'];
      const [angle, about] = member.oneOrMore(1, 2);
      const point = about?.items(2, 2).map(pixels) ?? [0, 0];
      point.splice(axis, 0, 0);
      return { property, angle: angle.number(), center, point };
    });

const byGravity =
  (center: number): Change =>
  (field, points) => {
    const word = choose(
      field,
      'gravity: none north north-east east south-east south south-west west north-west center',
    );
    const fraction = (start: RegExp, end: RegExp) => (start.test(word) ? 0 : end.test(word) ? 1 : 0.5);
    points[center] = [0, 0, 0, fraction(/none|west/, /east/), fraction(/none|north/, /south/)];
  };

const byCoordinate =
  (center: number, axis: number): Change =>
  (field, points) => {
    points[center][axis] = pixels(field);
    points[center][3 + axis] = 0;
  };

const byVertex =
  (center: number): Change =>
  (field, points) => {
    points[center] = [0, 0, 0, 0, 0];
    for (const [name, part] of named(field, 'x y z', 3)) points[center]['xyz'.indexOf(name)] = pixels(part);
  };

/** A later key overwrites an earlier one, as in Clutter. */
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
    for (const { center, point } of turns(field)) points[center] = [...point, 0, 0];
  },
};

/** The keys of the older transforms, for what they set among the API's properties; `setCenters` does the rest. */
export const olderTransformKeys: Keys = {
  ...accepted(Object.keys(changes).join(' ')),
  depth: 'z',
  rotation: (field) =>
    typeof field.value === 'number'
      ? { rotation: field.value }
      : Object.fromEntries(turns(field).map(({ property, angle }) => [property, angle])),
};

function write({ $world: world, entity }: Actor, lanes: number[]): void {
  const row = world.Centered.row[entity] || world.memory.take('Centers');
  world.Centered.row[entity] = row;
  world.Centers.points.set(lanes, row * lanes.length);
  world.invalidate(entity, Dirty.transform | Dirty.transform3D | Dirty.sizeNeeded);
}

/** Gives an actor the anchor and the centres that its definition names. They follow its later sizes and angles. */
export function setCenters({ parts, load, isStage }: Definition, actor: Actor): void {
  const points = Object.keys(Center).map(() => Array<number>(CENTER_LANES).fill(0));
  for (const part of parts) own(changes, part.name)?.(part, points);
  // Centres at the origin change nothing, and the actor keeps the faster flat path.
  if (!points.some((point) => point.some(Boolean))) return;
  if (isStage) load.commits.push(() => actor.destroyed || write(actor, points.flat()));
  else write(actor, points.flat());
}
