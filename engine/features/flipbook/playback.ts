// A flipbook's place in its frames. While it plays, that is in its row of `PlayingFlipbooks`, and a kernel advances it.
import { Dirty } from '../../../components/dirty.ts';
import type { World } from '../../../components/world/world.ts';
import type { Actor } from '../../core/handles.ts';
import { enableSystems } from '../../frame.ts';
import { playerOf } from '../animation/index.ts';
import { SpriteFrame } from '../assets/index.ts';
import { type ImageContent, setContent } from '../content/index.ts';
import { Sequence } from './sequence.ts';

/** The milliseconds of a frame for which nothing gives a time. Aseprite has the same default. */
const DEFAULT_DURATION = 100;

/** The shortest that a frame lasts, in milliseconds. */
export const MIN_DURATION = 0.001;

const NO_FRAMES: readonly ImageContent[] = Object.freeze([]);

/** A stage's playbacks. */
function playbacks(world: World) {
  const byEntity = new Map<number, Playback>();
  /** By their rows of `PlayingFlipbooks`. */
  const byRow: Playback[] = [];
  enableSystems(world, { advanceFlipbooks });
  world.hooks.destroying.add((entity) => {
    byEntity.get(entity)?.release();
    byEntity.delete(entity);
  });
  return { byEntity, byRow };
}

/** What a flipbook has been told, and how far it has come. */
export class Playback {
  frames = NO_FRAMES;
  fps: number | 'auto' = 'auto';
  durations: readonly number[] | null = null;
  loop = true;
  playing = false;
  /** Its frames in the kernel's form, from when it first plays them. */
  private sequence: Sequence | undefined;
  /** Its row of `PlayingFlipbooks`, or −1. */
  private row = -1;
  /** Without a row: its frame's index, and the share of that frame that is left. With none left, it has ended. */
  private index = 0;
  private shareLeft = 1;

  constructor(readonly actor: Actor) {}

  /** The index of the frame on show. */
  get frame(): number {
    const { FlipbookFrames, PlayingFlipbooks } = this.actor.$world;
    return this.row < 0 ? this.index : FlipbookFrames.index[PlayingFlipbooks.frame[this.row]];
  }

  /** Shows other frames, from the first. The frames that it already has change nothing. */
  setFrames(frames: readonly ImageContent[]): void {
    const before = this.frames;
    if (frames.length === before.length && frames.every((frame, index) => frame === before[index])) return;
    this.leaveKernel();
    this.frames = frames;
    this.dropSequence();
    this.seek(0);
  }

  /** Changes how fast it plays, and keeps its place. */
  setTiming(fps: number | 'auto', durations: readonly number[] | null): void {
    const onlySpeed = fps !== 'auto' && this.fps !== 'auto';
    this.leaveKernel();
    this.fps = fps;
    this.durations = durations;
    if (!onlySpeed) this.dropSequence();
    this.enterKernel();
  }

  setLoop(loop: boolean): void {
    this.leaveKernel();
    this.loop = loop;
    this.enterKernel();
  }

  /** Plays on from where it is, or holds it there. After its end, it plays from the start. */
  setPlaying(playing: boolean): void {
    if (playing === this.playing) return;
    this.leaveKernel();
    this.playing = playing;
    if (playing && !this.shareLeft) this.seek(0);
    else this.enterKernel();
    this.actor.$world.invalidate(this.actor.entity, Dirty.touched);
  }

  /** Goes to the start of a frame, or of the nearest that it has. */
  seek(index: number): void {
    const { actor, frames } = this;
    this.leaveKernel();
    this.index = Math.max(0, Math.min(index, frames.length - 1));
    this.shareLeft = 1;
    setContent(actor, frames[this.index] ?? null);
    actor.$world.invalidate(actor.entity, Dirty.touched);
    this.enterKernel();
  }

  /** Lets go of all that it has, as its actor is destroyed. */
  release(): void {
    this.leaveKernel();
    this.dropSequence();
  }

  private dropSequence(): void {
    this.sequence?.release(this.actor.entity);
    this.sequence = undefined;
  }

  /** How long a frame lasts. With `fps` the unit is one frame, so that flipbooks of any speed share a sequence. */
  private durationOf(index: number): number {
    const { fps, durations } = this;
    const frame = this.frames[index];
    if (fps !== 'auto') return 1;
    if (durations) return durations[index % durations.length];
    return Math.max(MIN_DURATION, (frame instanceof SpriteFrame && frame.duration) || DEFAULT_DURATION);
  }

  /** Takes a row of `PlayingFlipbooks`, if time can change what it shows or end it. */
  private enterKernel(): void {
    const { actor, frames, index, fps, loop } = this;
    if (!this.playing || !fps || frames.length < (loop ? 2 : 1)) return;
    this.sequence ??= Sequence.take(
      actor.$world,
      actor.entity,
      frames,
      frames.map((_, i) => this.durationOf(i)),
    );
    const { sequence } = this;
    const { $world: world } = actor;
    const { byRow } = world.resource(playbacks);
    const row = byRow.length;
    world.memory.setCount('PlayingFlipbooks', row + 1);
    byRow.push(this);
    this.row = row;
    const { PlayingFlipbooks } = world;
    PlayingFlipbooks.entity[row] = actor.entity;
    PlayingFlipbooks.frame[row] = sequence.rows[index];
    PlayingFlipbooks.remaining[row] = this.shareLeft * sequence.durations[index];
    PlayingFlipbooks.speed[row] = fps === 'auto' ? 1 : fps / 1000;
    PlayingFlipbooks.loops[row] = Number(loop);
    world.wake();
  }

  /** Reads its place back, and gives its row to the last of the playing flipbooks. */
  private leaveKernel(): void {
    const { row } = this;
    if (row < 0) return;
    const { $world: world } = this.actor;
    const { PlayingFlipbooks, FlipbookFrames } = world;
    const duration = FlipbookFrames.duration[PlayingFlipbooks.frame[row]];
    this.index = this.frame;
    this.shareLeft = PlayingFlipbooks.remaining[row] / duration;
    const { byRow } = world.resource(playbacks);
    const last = byRow.length - 1;
    for (const column of Object.values(PlayingFlipbooks)) column[row] = column[last];
    byRow[row] = byRow[last];
    byRow[row].row = row;
    byRow.pop();
    this.row = -1;
    world.memory.setCount('PlayingFlipbooks', last);
  }
}

/** A flipbook's playback, which is made on first use. */
export function playbackOf(actor: Actor): Playback {
  const entity = actor.$liveEntity();
  const { byEntity } = actor.$world.resource(playbacks);
  let playback = byEntity.get(entity);
  if (!playback) {
    playback = new Playback(actor);
    byEntity.set(entity, playback);
  }
  return playback;
}

/** Advances the playing flipbooks by the stage's time, and sends `completed` for those that have ended. */
function advanceFlipbooks(world: World, elapsed: number): void {
  const { byEntity, byRow } = world.resource(playbacks);
  const { paused, timeScale } = playerOf(world);
  if (paused || !timeScale || !byRow.length) return;
  const count = world.kernels.advanceFlipbooks(elapsed * timeScale);
  if (count) {
    // All of them stop before any listener runs, since a listener may play or destroy the others.
    const ended = Array.from(
      world.EndedFlipbooks.entity.subarray(0, count),
      (entity) => byEntity.get(entity) as Playback,
    );
    for (const playback of ended) playback.setPlaying(false);
    for (const { actor } of ended) if (!actor.destroyed) actor.$deliver('completed', actor);
  }
  if (byRow.length) world.wake();
}
