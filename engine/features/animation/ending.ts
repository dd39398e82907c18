// The kernels end clocks and list them in `EndedClocks`. This file brings the transitions of those clocks up to date.
import { ClockState } from '../../../components/clock.ts';
import type { Actor } from '../../core/handles.ts';
import { isDriving, unregisterTrack } from './animation-state.ts';
import { detailsOf } from './details.ts';
import type { Player } from './player.ts';
import { listensForStops, queueStop } from './signals.ts';
import type { Track } from './track.ts';
import { writeTrack } from './track-values.ts';
import type { Transition } from './transition.ts';

/** A transition whose end needs more than its final readings, and the tracks that it was still driving. */
type FollowUp = readonly [transition: Transition, tracks: readonly Track[]];

/** Takes the tracks that an ended transition was still driving out of the registers, and returns them. */
function dropTracks(transition: Transition): Track[] {
  const tracks = transition.$details?.tracks?.filter(isDriving) ?? [];
  for (const track of tracks) if (!track.lane) unregisterTrack(track);
  transition.$host.$animationState?.hostedTransitions?.delete(transition);
  return tracks;
}

/** The actors of a transition that listen for its end. */
function listeningActors({ $host: host, $details: details }: Transition): Actor[] {
  const actors = details?.tracks ? new Set([host, ...details.tracks.map((track) => track.host)]) : [host];
  return [...actors].filter(listensForStops);
}

function followUp([transition, tracks]: FollowUp): void {
  const { $details: details, $hasFinished: finished, $position: position, $backward: backward } = transition;
  if (details?.replaced) return;
  const actors = listeningActors(transition);
  if (finished && !details?.rewound) {
    // A lane's value is written too, since only the track knows its unit.
    for (const track of tracks) {
      try {
        writeTrack(track, position);
      } catch (error) {
        transition.$report(error);
      }
    }
  }
  if (!finished || backward || details?.rewound) details?.onInterrupted?.(transition.$host);
  details?.resolve?.(finished);
  if (actors.length || details?.signals) queueStop(transition, finished, actors);
}

/**
 * Empties `EndedClocks`. Call it after each kernel that may end a clock, and then `sendSignals`. For most transitions it
 * only copies the final readings and lets go of the handle.
 */
export function collectEnded(player: Player): void {
  const { world, transitions } = player;
  const count = world.ClockCounts.ended[0];
  if (!count) return;
  const { EndedClocks: ended, Clock } = world;
  let followUps: FollowUp[] | undefined;
  // No user's code may run in this loop, since a new transition would overwrite the rows that it reads.
  for (let row = 0; row < count; row++) {
    const clock = ended.clock[row];
    const transition = transitions[clock] as Transition;
    transition.$hasFinished = ended.finished[row] === 1;
    transition.$finalPosition = ended.position[row];
    transition.$finalProgress = ended.progress[row];
    transition.$finalLap = Clock.iteration[clock];
    transition.$endedBackward = Clock.state[clock] === ClockState.backward;
    if (transition.$details || listensForStops(transition.$host)) {
      player.visitedEachFrame.delete(transition);
      player.layoutFollowers.delete(transition);
      player.playingWhilePaused.delete(transition);
      followUps ??= [];
      followUps.push([transition, dropTracks(transition)]);
    }
    transition.$clock = 0;
    transitions[clock] = undefined;
  }
  world.ClockCounts.ended[0] = 0;
  if (!followUps) return;
  player.signalHolds++;
  for (const each of followUps.sort(([a], [b]) => a.$serial - b.$serial)) followUp(each);
  player.signalHolds--;
}

/** Ends a transition unfinished, where it is now. Its signals are queued. */
export function stopTransition({ $player: player, $clock: clock }: Transition): void {
  if (!clock) return;
  player.world.kernels.stopClock(clock, player.world.Time.now[0]);
  collectEnded(player);
}

/** Completes a transition that has gone back to the beginning of its delay. It writes nothing, since it never started. */
export function finishRewinding(transition: Transition): void {
  const { $player: player, $clock: clock } = transition;
  const position = Number(transition.$backward);
  detailsOf(transition).rewound = true;
  player.world.kernels.removeClock(clock, 1, position, position);
  collectEnded(player);
}

/** Stops a transition whose easing, mix function or setter has thrown, since that would throw again in every frame. */
export function failTransition(transition: Transition, error: unknown): void {
  stopTransition(transition);
  transition.$report(error);
}
