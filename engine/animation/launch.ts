import { clockOwners, thenAnnounce } from '../../systems/animation/clocks.ts';
import { addTween } from '../../systems/animation/tweens.ts';
import type { Actor } from '../actors/actor.ts';
import { rememberUnit } from '../actors/column-properties.ts';
import { drivesOn, followActors, holds, listTrack, takeOver } from './drivers.ts';
import { isSpring } from './easing.ts';
import { addRows } from './rows.ts';
import type { Timing } from './timing.ts';
import type { Track } from './track.ts';
import { Transition } from './transition.ts';

/** Whether a track says more than rows can: it is served, or has a unit or the hue of a transparent colour. */
const outlivesRows = ({ lane, segments, property }: Track) =>
  !lane ||
  segments.some(
    ({ from, to }) =>
      typeof from === 'object' || typeof to !== 'number' || (property.type.name === 'color' && to && !(to >>> 24)),
  );

const isDriven = ({ target, property }: Track) => drivesOn(target, property).length;

function createTransition(host: Actor, name: string, timing: Timing, tracks: Track[]): Transition {
  const { world } = host;
  const { easing } = timing;
  const { reduced, served } = world.resource(clockOwners);
  const skips = reduced.matches && tracks.length && !timing.essential;
  const transition = new Transition(host, name, skips ? { ...timing, duration: 0 } : timing);
  if (typeof easing === 'function') transition.curve = easing;
  if (isSpring(easing)) transition.spring = easing;
  transition.driven = tracks.length;
  try {
    // An empty row ties it to its host's life.
    if (tracks[0]?.host !== host) addTween(world, transition.clock, host.entity, 0);
    addRows(transition, tracks);
  } catch (error) {
    transition.end();
    throw error;
  }
  for (const track of tracks) {
    if (track.lane) continue;
    listTrack(track, 'add');
    transition.served ??= [];
    transition.served.push(track);
    served.add(transition);
  }
  return transition;
}

/**
 * Plays tracks on one clock. It takes their properties over unless there is a delay, and shows the start values that
 * were given. `setUp` gets the transition before any listener runs.
 */
export function launch(
  host: Actor,
  name: string,
  timing: Timing,
  tracks: Track[],
  setUp?: (transition: Transition) => void,
): Transition {
  const { world } = host;
  host.live();
  world.resource(followActors);
  const contested = tracks.some(isDriven);
  const transition = createTransition(host, name, timing, tracks);
  if ((contested && timing.delay) || tracks.some(outlivesRows)) transition.tracks = tracks;
  setUp?.(transition);
  thenAnnounce(world, () => {
    if (contested && !timing.delay) takeOver(tracks, world.Time.now[0]);
    for (const track of tracks) {
      const { target, property, segments } = track;
      const { from } = segments[0];
      if (from !== undefined && !timing.backward && holds(track) && isDriven(track) === 1) target.write(property, from);
      if (property.column && holds(track)) rememberUnit(world, track.host.entity, property.column, 0);
    }
  });
  return transition;
}
