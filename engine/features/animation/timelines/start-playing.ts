// Launches a timeline's playings, each of which is one transition.
import { isRewinding } from '../../../../systems/animation/clocks.ts';
import type { Actor } from '../../../core/handles.ts';
import { requireActor } from '../../../core/tree.ts';
import { hostOf } from '../animate.ts';
import { detailsOf } from '../details.ts';
import { launchTracks } from '../launch.ts';
import { LayoutValue } from '../layout-value.ts';
import { resolveTarget } from '../plain-target.ts';
import { holdingSignals } from '../signals.ts';
import type { Timing } from '../timing.ts';
import type { Track } from '../track.ts';
import type { Transition } from '../transition.ts';
import { hideStartValues, retirePlaying, tracksLeftTo } from './replace-playing.ts';
import type { Context, Owner, Timeline } from './timeline.ts';

/** How one playing differs from what its timeline's properties say. */
interface StartOptions {
  /** The tracks of an earlier playing, whose start values it keeps. */
  earlier?: Track[] | undefined;
  timing?: Partial<Timing> | undefined;
  owner?: Owner | undefined;
  /** Whether it may be launched while a value or its target is missing, in case that is given before it starts. */
  mayBeIncomplete?: boolean;
  /** The playing that has not started, and whose place it takes. */
  replaces?: Transition;
}

/** A copy of a track for a new playing. An unset start value that an earlier playing found may have another amount by now. */
function copyForPlaying(track: Track): Track {
  const [{ from }] = track.segments;
  if (from instanceof LayoutValue) from.follows = true;
  return { ...track, lane: 0, segmentRows: undefined, velocity: 0, replacedValue: undefined };
}

/** The tracks of a new playing. If the timeline may be incomplete and is, there are none, and the error says why. */
function planTracks(timeline: Timeline, context: Context, { earlier, mayBeIncomplete }: StartOptions) {
  try {
    const tracks = earlier ?? timeline.$buildTracks(context);
    return { planned: tracks.filter(({ host }) => !host.destroyed).map(copyForPlaying) };
  } catch (error) {
    const hasClock = context.target || context.stage;
    if (mayBeIncomplete && hasClock && timeline.$isIncomplete(context)) return { planned: [], startError: error };
    throw error;
  }
}

/** The actor with which a playing ends, if its timeline was not added to one. */
function hostOfPlaying(timeline: Timeline, { target, stage }: Context, tracks: Track[]): Actor {
  return target ? resolveTarget(target, stage).host : (stage ?? tracks[0]?.host.stage ?? hostOf(timeline));
}

/** Launches a playing of a timeline. If that throws, the timeline is as it was. */
export function startPlaying(timeline: Timeline, options: StartOptions): Transition {
  const { owner = timeline.$owner, replaces } = options;
  const [actor, name] = owner ?? [];
  const context = timeline.$context(actor);
  const { planned, startError } = planTracks(timeline, context, options);
  const host = actor ?? hostOfPlaying(timeline, context, planned);
  host.$liveEntity();
  for (const track of planned) requireActor(host, track.host);
  const timing = { ...timeline.$timing(), ...options.timing };
  // `direction` tells which way a rewinding playing goes now, which is against the way that it set out.
  if (replaces && isRewinding(replaces.$world, replaces.$clock)) timing.backward = !timing.backward;

  const tracks = replaces ? tracksLeftTo(replaces, timeline.$launched?.tracks ?? [], planned) : planned;
  const serial = replaces?.$world === host.$world ? replaces.$serial : undefined;
  const handOver = replaces && retirePlaying(replaces);
  const setUp = (run: Transition) => {
    Object.assign(detailsOf(run), { timeline, tracks, startError });
    timeline.$run = run;
    timeline.$owner = owner;
    timeline.$lastTracks = startError ? undefined : planned;
    timeline.$launched = { tracks: planned, timing: options.timing };
    timeline.$checkpoints = undefined;
    timeline.$checkedUpTo = -1;
    timeline.$follow(run);
    handOver?.(run);
  };
  const run = launchTracks(host, name ?? planned[0]?.property.name ?? '', timing, tracks, setUp, serial);
  const isOverridden = planned.length > 0 && tracks.length === 0;
  return isOverridden ? run.stop() : run;
}

/** Puts a playing that has a timeline's present properties in the place of one that has not started. */
function replacePlaying(timeline: Timeline): void {
  const { $run: run } = timeline;
  if (!run?.$isWaiting) return;
  holdingSignals(run.$player, () => {
    hideStartValues(run);
    // A `notify:` listener may have stopped it or replaced it meanwhile.
    if (!run.$isWaiting) return;
    try {
      startPlaying(timeline, { earlier: timeline.$lastTracks, timing: timeline.$launched?.timing, replaces: run });
    } catch (error) {
      // A further change may mend the timeline before it starts.
      detailsOf(run).startError = error;
    }
  });
}

/** Makes a change to a timeline count for its playing, if that has not started. */
export function updatePlaying(timeline: Timeline): void {
  const { $run: run } = timeline;
  if (!run?.$isWaiting || timeline.$pendingUpdate) return;
  const { beforeNextFrame, world } = run.$player;
  const update = () => {
    beforeNextFrame.delete(update);
    timeline.$pendingUpdate = undefined;
    replacePlaying(timeline);
  };
  if (!timeline.$updatesLazily()) replacePlaying(timeline);
  else {
    timeline.$pendingUpdate = update;
    beforeNextFrame.add(update);
    world.wake();
  }
}
