import { quote, TroupeError, unknownName } from '../../../../base/error.ts';
import { isRewinding, setDuration, setRepetition } from '../../../../systems/animation/clocks.ts';
import type { Actor } from '../../../core/handles.ts';
import { defineProperties, type Property } from '../../../objects/property.ts';
import type { SignalNames } from '../../../objects/signal-names.ts';
import { numberType, parseValue, shareType, stringType, timeType } from '../../../values/value-type.ts';
import { animationStateOf } from '../animation-state.ts';
import { Observable } from '../observable.ts';
import { holdingSignals, transitionSignalNames } from '../signals.ts';
import { defaultDuration, parseTiming, type Timing } from '../timing.ts';
import type { Track } from '../track.ts';
import type { Transition } from '../transition.ts';
import { type Checkpoint, iterationsPlayed } from './checkpoints.ts';
import { forwardSignals } from './forward-signals.ts';
import { startPlaying, updatePlaying } from './start-playing.ts';
import { type Marker, type TimelineProps, type TimelineSignals, timelineProperties } from './timeline-props.ts';

/** What a timeline falls back on where it has no target or stage of its own. */
export type Context = Pick<TimelineProps, 'target' | 'stage'>;

/** The actor that a timeline was added to, and the name that it has there. */
export type Owner = readonly [actor: Actor, name: string];

export interface Timeline<Signals extends TimelineSignals = TimelineSignals>
  extends Observable<Signals>,
    TimelineProps {}

/**
 * A span of time that can be played again and again, with markers. Its subclasses animate properties along it. Each
 * playing is one transition; in between, a timeline holds nothing of its stage.
 *
 * @example
 * const round = new Timeline(stage, { duration: 60_000 }).addMarker('hurry', 50_000);
 * round.on('marker-reached', () => siren.play());
 * round.play();
 */
export class Timeline<Signals extends TimelineSignals = TimelineSignals> extends Observable<Signals> {
  /** @internal */
  static override $className = 'Timeline';
  /** @internal */
  static override $signalNames: SignalNames = { ...transitionSignalNames, paused: 'pause', 'marker-reached': 'marker' };

  static {
    defineProperties<Timeline>(Timeline, timelineProperties());
  }

  /** @internal Its current or last playing. */
  $run: Transition | undefined;
  /** @internal The tracks of that playing, with the start values that it found. */
  $lastTracks: Track[] | undefined;
  /** @internal The result of `$listCheckpoints`, sorted, for as long as it is valid. */
  $checkpoints: Checkpoint[] | undefined;
  /** @internal How many iterations had been played when the checkpoints were last reported; −1 before the start. */
  $checkedUpTo = -1;
  /** The groups that it is a member of. It does not keep them alive, since it may be put in a new one for each use. */
  private $groups: Set<WeakRef<Timeline>> | undefined;
  /** The place of each marker. */
  private readonly $markers = new Map<string, number | { progress: number }>();
  /** @internal */
  $owner: Owner | undefined;
  /** @internal What its current playing was launched with: all of its tracks, and the timing that overrides its own. */
  $launched: { tracks: Track[]; timing: Partial<Timing> | undefined } | undefined;
  /** @internal While its playing has not started and is out of date, the function that replaces it. */
  $pendingUpdate: (() => void) | undefined;
  /** Whether `reverse()` is changing its direction. */
  private $reversing = false;

  /** Makes a timeline, which waits for `play()`. The first argument may be its target, such as the stage. */
  constructor(target?: Observable | Partial<TimelineProps>, props?: Partial<TimelineProps>) {
    super();
    if (target !== undefined) this.set(target instanceof Observable ? { target } : target);
    if (props !== undefined) this.set(props);
  }

  /** Of the current or last playing: true on completion, else false. False at once if it was never played. */
  get finished(): Promise<boolean> {
    return this.$run?.finished ?? Promise.resolve(false);
  }

  /** Whether it is neither paused nor over. It is also true during the delay. */
  get playing(): boolean {
    return this.$run?.playing ?? false;
  }

  /** Where it is in its lap, from 0 to `duration`. It falls while the lap plays backward. */
  get elapsed(): number {
    return this.$run?.elapsed ?? 0;
  }

  /** Where it is in its lap after easing. */
  get progress(): number {
    return this.$run?.progress ?? 0;
  }

  /** The lap that it is in, from 0. */
  get lap(): number {
    return this.$run?.lap ?? 0;
  }

  /** Its markers, in the order of time. */
  get markers(): Marker[] {
    const markers = Array.from(this.$markers.keys(), (name) => ({ name, time: this.$timeOfMarker(name) }));
    return markers.sort((a, b) => a.time - b.time);
  }

  /** Goes on after a pause; else plays from the beginning, with properties starting from the values that they have. */
  play(): this {
    if (this.$run?.$clock) this.$run.play();
    else
      startPlaying(this, {
        earlier: this.direction === 'forward' ? undefined : this.$lastTracks,
        mayBeIncomplete: true,
      });
    return this;
  }

  /** Plays from the beginning, with the start values of its last playing. */
  restart(): this {
    this.stop();
    if (!this.$run?.$clock) startPlaying(this, { earlier: this.$lastTracks });
    return this;
  }

  /** Plays the other way from where it is, also if it has not started yet; from the far end, if it is over. */
  reverse(): this {
    this.$pendingUpdate?.();
    const run = this.$run?.$clock ? this.$run.play() : undefined;
    const before = this.direction;
    this.$reversing = true;
    this.direction = before === 'forward' ? 'backward' : 'forward';
    this.$reversing = false;
    try {
      if (!run) startPlaying(this, { earlier: this.$lastTracks, timing: { delay: 0 } });
    } catch (error) {
      this.direction = before;
      throw error;
    }
    return this;
  }

  /** Holds it where it is. It keeps its properties. */
  pause(): this {
    if (!this.playing) return this;
    this.$run?.pause();
    this.$deliver('paused', undefined);
    return this;
  }

  /** Skips the playing to its end, and completes. */
  finish(): this {
    this.$pendingUpdate?.();
    this.$run?.finish();
    return this;
  }

  /** Ends the playing where it is. The next starts from the beginning. */
  stop(): this {
    this.$run?.stop();
    return this;
  }

  /** Jumps to a marker, or to a time after the start of its first lap. Unless it is playing, it waits there, paused. */
  seek(to: number | string): this {
    const time = typeof to === 'string' ? this.$timeOfMarker(to) : parseValue(timeType, to, this, 'the time to seek');
    this.$pendingUpdate?.();
    // Reduced motion would leave nothing to seek in.
    if (!this.$run?.$clock)
      startPlaying(this, { earlier: this.$lastTracks, timing: { delay: 0, essential: true } }).pause();
    this.$move((run) => run.seek(time));
    return this;
  }

  /** Adds or moves a marker: to a time within the lap, or to a share of it. */
  addMarker(name: string, at: number | { progress: number }): this {
    parseValue(stringType, name, this, "a marker's name");
    const what = `the marker ${quote(name)}`;
    const place =
      typeof at === 'object'
        ? { progress: parseValue(shareType, at?.progress, this, what) }
        : parseValue(numberType({ min: 0, max: this.duration }), at, this, what);
    this.$markers.set(name, place);
    this.$checkpoints = undefined;
    return this;
  }

  /** Removes a marker, if there is one of that name. */
  removeMarker(name: string): this {
    this.$markers.delete(name);
    this.$checkpoints = undefined;
    return this;
  }

  /** @internal Its duration unless one is set. */
  $naturalDuration(): number {
    return defaultDuration(this.easing);
  }

  /** @internal Makes new tracks for what it animates. */
  $buildTracks(_context: Context): Track[] {
    return [];
  }

  /** @internal Whether it lacks something that a user may give it between playing it and its start. */
  $isIncomplete(_context: Context): boolean {
    return false;
  }

  /** @internal Whether its playing is replaced only before the next frame, since that is too costly to do at each change. */
  $updatesLazily(): boolean {
    return false;
  }

  /** @internal The places that send a signal when it passes them. */
  $listCheckpoints(): Checkpoint[] {
    const { duration, markers } = this;
    return markers
      .filter(({ time }) => time <= duration)
      .map<Checkpoint>((marker) => ({
        at: marker.time / duration || 0,
        onPassed: (laps) => this.$deliver('marker-reached', { ...marker, laps }),
      }));
  }

  /** @internal Its timing, as its properties give it now. */
  $timing(): Timing {
    return { ...parseTiming(this, this), backward: this.direction === 'backward' };
  }

  /** @internal Forgets the tracks of its last playing, since what it animates has changed. */
  $forgetTracks(): void {
    this.$lastTracks = undefined;
  }

  /** @internal Runs after one of its properties has changed or, in a group, something about its members. */
  $changed(): void {
    for (const group of this.$groups ?? []) group.deref()?.$memberChanged();
    if (!this.$reversing) updatePlaying(this);
  }

  /** @internal Notes that it has joined a group, or left it. */
  $setMembership(group: WeakRef<Timeline>, isMember: boolean): void {
    this.$groups ??= new Set();
    const groups = this.$groups;
    if (isMember) groups.add(group);
    else groups.delete(group);
    // Looking for collected groups only when the size is a power of two keeps adding linear.
    if (Number.isInteger(Math.log2(groups.size))) for (const each of groups) if (!each.deref()) groups.delete(each);
  }

  /** @internal Runs in a group after one of its members has changed. */
  $memberChanged(): void {}

  /** @internal */
  override $written(property: Property, before: unknown): void {
    this.$changed();
    super.$written(property, before);
  }

  /** @internal Follows a change of `direction`. Before the start, an assignment chooses the end to play from instead. */
  $turn(): void {
    const { $run: run } = this;
    const choosesEnd = run?.$isWaiting && !this.$reversing && !isRewinding(run.$world, run.$clock);
    if (!choosesEnd) this.$move((playing) => playing.reverse());
  }

  /** Makes its playing jump or turn, without reporting the checkpoints in between. */
  private $move(change: (run: Transition) => void): void {
    const { $run: run } = this;
    if (!run?.$clock) return;
    holdingSignals(run.$player, () => {
      change(run);
      this.$checkedUpTo = iterationsPlayed(run) || -1;
    });
  }

  /** @internal Gives its playing its present timing, at the same share of the lap. */
  $retime(): void {
    const { $run: run, duration } = this;
    // A playing of no duration stays so, since reduced motion may be the reason.
    if (!run?.$clock || run.$isWaiting || !run.duration) return;
    const { $world: world, $clock: clock } = run;
    run.speed = this.speed;
    Object.assign(run, { duration });
    setDuration(world, clock, duration / this.speed);
    setRepetition(world, clock, this.$timing());
    this.$checkpoints = undefined;
  }

  /** @internal Plays it on an actor, in place of what that keeps under the name. */
  $playOn(actor: Actor, name: string): void {
    const { $run: run, $owner: [holder, heldAs = ''] = [] } = this;
    const held = holder?.getTransition(heldAs) === this;
    if (held && holder !== actor)
      throw new TroupeError('in-use', `${actor} cannot take ${this} of ${holder}. Remove it first, or make another.`);
    startPlaying(this, { owner: [actor, name], mayBeIncomplete: true });
    const state = animationStateOf(actor);
    const replaced = state.named?.get(name);
    if (held) state.named?.delete(heldAs);
    state.named = (state.named ?? new Map()).set(name, this);
    run?.stop();
    if (replaced !== this) replaced?.stop();
  }

  /** @internal */
  override $animationHost(): Actor | undefined {
    // Timelines may be one another's targets, in a cycle or a long chain.
    const target = this.target instanceof Timeline ? null : (this.target as Partial<Observable> | null);
    return this.stage ?? target?.$animationHost?.() ?? this.$run?.$host;
  }

  /** @internal Its target and stage, its own or those of the actor that it was added to. */
  $context(actor = this.$owner?.[0] ?? null): Context {
    return { target: this.target ?? actor, stage: this.stage ?? actor };
  }

  private $timeOfMarker(name: string): number {
    const at = this.$markers.get(name);
    if (at === undefined) throw unknownName('invalid-value', this, 'marker', name, this.$markers.keys());
    return typeof at === 'number' ? at : at.progress * this.duration;
  }

  /** @internal Subscribes to what concerns a new playing. */
  $follow(run: Transition): void {
    forwardSignals(this, run);
  }
}
