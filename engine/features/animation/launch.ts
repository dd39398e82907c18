// Makes a transition, with its clock and its tweens. It starts to move in the next frame; see advance.ts.
import { addClock, startInJs } from '../../../systems/animation/clocks.ts';
import type { Actor } from '../../core/handles.ts';
import { enableSystems } from '../../frame.ts';
import { advanceTransitions } from './advance.ts';
import { animationStateOf, isDriving, jsTracksOn, registerTrack } from './animation-state.ts';
import { detailsOf } from './details.ts';
import { releaseActor } from './drivers.ts';
import { stopTransition } from './ending.ts';
import { assignLanes, isPlainValue, updateLanes } from './lanes.ts';
import { givenValue, storedValue } from './layout-value.ts';
import { type Player, playerOf } from './player.ts';
import { holdingSignals, sendSignals } from './signals.ts';
import { takeOver } from './takeover.ts';
import type { Timing } from './timing.ts';
import type { Track } from './track.ts';
import { Transition } from './transition.ts';
import { hasUnits } from './units.ts';

/** Makes a stage's frames advance its transitions, and ties those to its actors' lives and to its units. */
function connect(player: Player): void {
  const { world } = player;
  player.connected = true;
  enableSystems(world, { advanceTransitions });
  world.hooks.destroying.add((entity) => releaseActor(player, world.handles[entity] as Actor));
  world.hooks.settled.add(() => sendSignals(player));
  world.hooks.rescaled.add(() => {
    for (const transition of player.transitions) if (transition) updateLanes(transition);
  });
}

/** Makes a transition that has a clock, but drives nothing yet. `moves` says whether it is going to drive something. */
function createTransition(
  player: Player,
  host: Actor,
  name: string,
  given: Timing,
  moves: boolean,
  serial: number,
): Transition {
  const { world, transitions } = player;
  if (!player.connected) connect(player);
  const timing = player.reducedMotion.matches && moves && !given.essential ? { ...given, duration: 0 } : given;
  const { easing, speed } = timing;
  const clock = addClock(world, host.entity, serial, timing, typeof easing === 'function' ? 0 : easing);
  const transition = new Transition(player, host, name, timing.duration, clock, serial);
  // Filling the gap keeps the array dense: the rows between two clocks belong to further tweens.
  while (transitions.length < clock) transitions.push(undefined);
  transitions[clock] = transition;
  if (typeof easing === 'function') detailsOf(transition).easing = easing;
  if (speed !== 1) detailsOf(transition).speed = speed;
  world.wake();
  return transition;
}

/**
 * Plays the requests that tween-requests.ts has written for an actor. Without a delay it takes their properties over at
 * once. Follow it with `sendSignals`, for the transitions that this has stopped.
 */
export function launchRequests(player: Player, actor: Actor, name: string, timing: Timing): Transition {
  const { world } = player;
  const transition = createTransition(player, actor, name, timing, true, ++player.serial);
  const clock = transition.$clock;
  actor.$isDirect = false;
  try {
    world.kernels.addRequestedTweens(clock, actor.entity, player.requestCount);
  } catch (error) {
    stopTransition(transition);
    throw error;
  }
  if (hasUnits(actor) || (timing.delay && world.kernels.hasOlderDriver(clock))) startInJs(world, clock);
  if (!timing.delay) takeOver(transition, world.Time.now[0]);
  return transition;
}

/** Has JavaScript drive those of a transition's tracks that got no lane. */
function driveFromJs(transition: Transition, tracks: Track[]): void {
  const jsTracks = tracks.filter((track) => !track.lane);
  if (!jsTracks.length) return;
  const { $player: player, $clock: clock } = transition;
  for (const track of jsTracks) registerTrack(track);
  detailsOf(transition).jsTracks = jsTracks;
  player.world.Clock.properties[clock] += jsTracks.length;
  player.visitedEachFrame.add(transition);
}

/** Makes sure that a transition ends with its host. The kernels see to that if its first tween is on the host. */
function tieToHost(transition: Transition): void {
  const { $host: host, $clock: clock } = transition;
  if (host.$world.Tween.target[clock] === host.entity) return;
  const state = animationStateOf(host);
  state.hostedTransitions ??= new Set();
  state.hostedTransitions.add(transition);
  // Only a transition with details is taken out of that set when it ends.
  detailsOf(transition);
}

/** Whether JavaScript still needs a track after the launch: to drive it, to take over from another, or for a unit. */
function isNeededLater({ lane, target, host, property, segments }: Track): boolean {
  if (!lane || jsTracksOn(target, property) || hasUnits(host)) return true;
  return segments.some(({ from = 0, to }) => !isPlainValue(property, from) || !isPlainValue(property, to));
}

/** Whether an older transition drives the property of one of a new transition's tracks. */
function hasOlderDriver({ lane, target, host, property, transition }: Track): boolean {
  const [oldest] = jsTracksOn(target, property) ?? [];
  if (oldest && oldest.transition.$serial < transition.$serial) return true;
  const { kernels } = host.$world;
  if (lane) return kernels.findOlderTween(lane >> 2, property.column?.id as number) !== 0;
  return !!property.column && kernels.findTween(host.entity, property.column.id) !== 0;
}

/** Writes the start values that were given, except where an older transition still drives the property. */
function showStartValues(tracks: Track[]): void {
  for (const track of tracks) {
    const { from } = track.segments[0];
    if (from === undefined || !isDriving(track) || hasOlderDriver(track)) continue;
    if (track.transition.$details?.timeline) track.replacedValue = storedValue(track.target, track.property);
    track.target.$write(track.property, givenValue(from));
  }
}

/**
 * Plays new tracks on one clock. Without a delay it takes their properties over at once, and it shows the start values
 * that were given. `setUp` gets the transition before any listener runs. `serial` is given for a transition that
 * takes the place of an earlier one.
 */
export function launchTracks(
  host: Actor,
  name: string,
  timing: Timing,
  tracks: Track[],
  setUp?: (transition: Transition) => void,
  serial?: number,
): Transition {
  host.$liveEntity();
  const { $world: world } = host;
  const player = playerOf(world);
  const transition = createTransition(player, host, name, timing, tracks.length > 0, serial ?? ++player.serial);
  const clock = transition.$clock;
  for (const track of tracks) track.transition = transition;
  try {
    if (typeof timing.easing !== 'function') assignLanes(world, clock, tracks);
  } catch (error) {
    stopTransition(transition);
    throw error;
  }
  driveFromJs(transition, tracks);
  tieToHost(transition);
  if (tracks.some(isNeededLater)) detailsOf(transition).tracks = tracks;
  setUp?.(transition);
  if (transition.$details?.tracks || (timing.delay && world.kernels.hasOlderDriver(clock))) startInJs(world, clock);
  holdingSignals(player, () => {
    if (!timing.delay) takeOver(transition, world.Time.now[0]);
    if (!timing.backward) showStartValues(tracks);
  });
  return transition;
}
