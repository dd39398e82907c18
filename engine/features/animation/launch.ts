import type { ListedColumn } from '../../../components/world/memory.ts';
import type { World } from '../../../components/world/world.ts';
import { clockOwners, thenAnnounce } from '../../../systems/animation/clocks.ts';
import { addTween } from '../../../systems/animation/tweens.ts';
import { unitLengths } from '../../core/column-properties.ts';
import type { Actor } from '../../core/handles.ts';
import { drivesOn, holds, listTrack } from './drivers.ts';
import { isSpring } from './easing.ts';
import { addRows } from './rows.ts';
import { followActors, takeOver } from './takeover.ts';
import type { Timing } from './timing.ts';
import type { Track } from './track.ts';
import { Transition } from './transition.ts';

/** Whether a track says more than rows can: it is served, or has a unit or the hue of a transparent colour. */
function outlivesRows({ lane, segments, property }: Track): boolean {
  const isColor = property.column?.property === 'color';
  for (let i = 0; i < segments.length; i++) {
    const { from, to } = segments[i];
    if (typeof from === 'object' || typeof to !== 'number' || (isColor && to && !(to >>> 24))) return true;
  }
  return !lane;
}

const hasStart = ({ segments }: Track) => segments[0].from !== undefined;

const isDriven = ({ target, property }: Track) => drivesOn(target, property).length;

function createTransition(host: Actor, name: string, timing: Timing, tracks: Track[]): Transition {
  const { $world: world } = host;
  const { easing } = timing;
  const { reduced, served } = world.resource(clockOwners);
  const skips = reduced.matches && tracks.length && !timing.essential;
  const transition = new Transition(host, name, skips ? { ...timing, duration: 0 } : timing);
  if (typeof easing === 'function') transition.$curve = easing;
  if (typeof easing === 'object' && isSpring(easing)) transition.$spring = easing;
  transition.$driven = tracks.length;
  try {
    // An empty row ties it to its host's life.
    if (tracks[0]?.host !== host) addTween(world, transition.$clock, host.entity, 0);
    addRows(transition, tracks);
  } catch (error) {
    transition.$end();
    throw error;
  }
  for (const track of tracks) {
    if (track.lane) continue;
    listTrack(track, 'add');
    transition.$served ??= [];
    transition.$served.push(track);
    served.add(transition);
  }
  return transition;
}

/** Rows hold pixels, so their properties no longer follow a unit. */
function forgetUnits(tracks: Track[], world: World): void {
  const lengths = world.existing(unitLengths);
  if (!lengths) return;
  for (const track of tracks)
    if (track.lane && holds(track)) lengths.get(track.host.entity)?.delete(track.property.column as ListedColumn);
}

function claim(tracks: Track[], { delay, backward }: Timing, world: World): void {
  if (!delay) takeOver(tracks, world.Time.now[0]);
  for (const track of tracks) {
    const shows = hasStart(track) && !backward && holds(track) && isDriven(track) === 1;
    if (shows) track.target.$write(track.property, track.segments[0].from);
  }
  forgetUnits(tracks, world);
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
  const { $world: world } = host;
  host.$liveEntity();
  world.resource(followActors);
  const contested = tracks.some(isDriven);
  const transition = createTransition(host, name, timing, tracks);
  if ((contested && timing.delay) || tracks.some(outlivesRows)) transition.$tracks = tracks;
  setUp?.(transition);
  if (contested || tracks.some(hasStart)) thenAnnounce(world, () => claim(tracks, timing, world));
  else forgetUnits(tracks, world);
  return transition;
}
