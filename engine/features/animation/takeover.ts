import type { World } from '../../../components/world/world.ts';
import { clockOwners } from '../../../systems/animation/clocks.ts';
import type { Actor } from '../../core/handles.ts';
import { drivesOn, holds, release } from './drivers.ts';
import { catchUp, reload } from './serving.ts';
import type { Track } from './track.ts';
import type { Transition } from './transition.ts';

/** Takes the properties of some tracks from all older transitions, as they are at a stage time. */
export function takeOver(tracks: readonly Track[], time: number): void {
  for (const track of tracks) {
    const heir = track.transition;
    for (const older of drivesOn(track.target, track.property)) {
      if (older.transition.$serial >= heir.$serial || !holds(track)) break;
      const moving = catchUp(older, track.host, time);
      if (moving) heir.$spring?.handOver(track, older, time);
      release(older, moving ? time : undefined);
    }
  }
}

/** Ties a stage's transitions to its actors' lives and to its units. */
export function followActors(world: World): true {
  const { Tween, Driven, hooks } = world;
  hooks.destroying.add((entity) => {
    const actor = world.handles[entity] as Actor;
    // A transition that has other actors too goes on, with rows that drive nothing.
    for (const drive of drivesOn(actor)) drive.transition.$host === actor ? drive.transition.$end() : release(drive);
    for (let tween = Driven.firstTween[entity]; tween; tween = Tween.nextOfTarget[tween]) {
      Tween.target[tween] = Tween.invalidates[tween] = 0;
    }
  });
  hooks.rescaled.add(() => {
    for (const owner of world.resource(clockOwners).byClock) if (owner) reload(owner as Transition);
  });
  return true;
}
