import { quote, TroupeError, unknownName } from '../../../base/error.ts';
import { moveClock, setLaps, thenAnnounce } from '../../../systems/animation/clocks.ts';
import type { Actor } from '../../core/handles.ts';
import { requireActor } from '../../core/tree.ts';
import { defineProperties } from '../../objects/property.ts';
import { numberType, parseValue, shareType, stringType, timeType } from '../../values/value-type.ts';
import { hostOf } from './animate.ts';
import { type Cue, lapsPlayed } from './cues.ts';
import { animationStateOf } from './drivers.ts';
import { launch } from './launch.ts';
import { Observable } from './observable.ts';
import { resolveTarget } from './plain-target.ts';
import { relaySignals } from './relay.ts';
import { type Marker, type TimelineProps, type TimelineSignals, timelineProperties } from './timeline-props.ts';
import { defaultDuration, parseTiming, type Timing } from './timing.ts';
import type { Track } from './track.ts';
import type { Transition } from './transition.ts';

/** What a timeline falls back on where it has no target or stage of its own. */
export type Context = Pick<TimelineProps, 'target' | 'stage'>;

type Owner = readonly [actor: Actor, name: string];

export interface Timeline<Signals extends TimelineSignals = TimelineSignals>
  extends Observable<Signals>,
    TimelineProps {}

/**
 * A span of time that can be played again and again, with markers. Its subclasses animate properties along it. Each
 * playing is one transition; in between, a timeline holds nothing of its stage.
 */
export class Timeline<Signals extends TimelineSignals = TimelineSignals> extends Observable<Signals> {
  static {
    defineProperties<Timeline>(Timeline, timelineProperties());
  }

  /** @internal Its current or last playing. */
  $run: Transition | undefined;
  /** The tracks of that playing, with the start values that it found. */
  private $tracks: Track[] | undefined;
  /** @internal What `listCues` last gave. */
  $cues: Cue[] | undefined;
  /** @internal The laps played up to which cues have been fired. */
  $cued = -1;
  private readonly $places = new Map<string, number | { progress: number }>();
  /** The actor that it was added to, and under what name. */
  private $owner: Owner | undefined;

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
    const { duration } = this;
    return Array.from(this.$places, ([name, at]) => ({
      name,
      time: typeof at === 'number' ? at : at.progress * duration,
    })).sort((a, b) => a.time - b.time);
  }

  /** Goes on after a pause; else plays from the beginning, with properties starting from the values that they have. */
  play(): this {
    if (this.$run?.$clock) this.$run.play();
    else this.$start(this.direction === 'forward' ? undefined : this.$tracks);
    return this;
  }

  /** Plays from the beginning, with the start values of its last playing. */
  restart(): this {
    this.stop();
    if (!this.$run?.$clock) this.$start(this.$tracks);
    return this;
  }

  /** Plays the other way from where it is; from the far end, if it is over. */
  reverse(): this {
    const run = this.$run?.$clock ? this.$run.play() : undefined;
    const before = this.direction;
    this.direction = before === 'forward' ? 'backward' : 'forward';
    try {
      if (!run) this.$start(this.$tracks, { delay: 0 });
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
    const time = typeof to === 'string' ? this.$marker(to).time : parseValue(timeType, to, this, 'the time to seek');
    // Reduced motion would leave nothing to seek in.
    if (!this.$run?.$clock) this.$start(this.$tracks, { delay: 0, essential: true }).pause();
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
    this.$places.set(name, place);
    this.$cues = undefined;
    return this;
  }

  /** Removes a marker, if there is one of that name. */
  removeMarker(name: string): this {
    this.$places.delete(name);
    this.$cues = undefined;
    return this;
  }

  /** @internal Its duration unless one is set. */
  $naturalDuration(): number {
    return defaultDuration(this.easing);
  }

  /** @internal What it animates, as new tracks. */
  $plan(_context: Context): Track[] {
    return [];
  }

  /** @internal What happens as it plays. */
  $listCues(): Cue[] {
    const { duration, markers } = this;
    return markers
      .filter(({ time }) => time <= duration)
      .map<Cue>((marker) => ({
        at: marker.time / duration || 0,
        fire: (laps) => this.$deliver('marker-reached', { ...marker, laps }),
      }));
  }

  /** @internal Its timing in the stage's time. */
  $timing(): Timing {
    const { delay, duration, speed } = this;
    const backward = this.direction === 'backward';
    return { ...parseTiming(this, this), delay: delay / speed, duration: duration / speed, backward };
  }

  /** @internal What it animates has changed. */
  $outdate(): void {
    this.$tracks = undefined;
  }

  /** @internal Makes its playing jump or turn, without passing the cues in between. */
  $move(change: (run: Transition) => void): void {
    const { $run: run } = this;
    if (!run?.$clock) return;
    thenAnnounce(run.$world, () => {
      change(run);
      this.$cued = lapsPlayed(run) || -1;
    });
  }

  /** @internal Gives its playing its present timing, at the same share of the lap. */
  $retime(): void {
    const { $run: run, duration } = this;
    // A playing of no duration may be one with reduced motion.
    if (!run?.$clock || !run.duration) return;
    const { $world: world, $clock: clock, $position: position } = run;
    Object.assign(run, { duration });
    setLaps(world, clock, this.$timing());
    moveClock(world, clock, position);
    this.$cues = undefined;
  }

  /** @internal Plays it on an actor, in place of what that keeps under the name. */
  $playOn(actor: Actor, name: string): void {
    const { $run: run, $owner: [holder, heldAs = ''] = [] } = this;
    const held = holder?.getTransition(heldAs) === this;
    if (held && holder !== actor)
      throw new TroupeError('in-use', `${actor} cannot take ${this} of ${holder}. Remove it first, or make another.`);
    this.$start(undefined, {}, [actor, name]);
    const motion = animationStateOf(actor);
    const replaced = motion.named?.get(name);
    if (held) motion.named?.delete(heldAs);
    motion.named = (motion.named ?? new Map()).set(name, this);
    run?.stop();
    if (replaced !== this) replaced?.stop();
  }

  /** @internal */
  override $animationHost(): Actor | undefined {
    // Timelines may be one another's targets, in a ring or a long chain.
    const target = this.target instanceof Timeline ? null : (this.target as Partial<Observable> | null);
    return this.stage ?? target?.$animationHost?.() ?? this.$run?.$host;
  }

  /** @internal Its target and stage, its own or those of the actor that it was added to. */
  $context(actor = this.$owner?.[0] ?? null): Context {
    return { target: this.target ?? actor, stage: this.stage ?? actor };
  }

  private $marker(name: string): Marker {
    const marker = this.markers.find((each) => each.name === name);
    if (marker) return marker;
    throw unknownName('invalid-value', this, 'marker', name, this.$places.keys());
  }

  /** Starts a playing, of earlier tracks or else of new ones. */
  private $start(earlier?: Track[], timing?: Partial<Timing>, owner = this.$owner): Transition {
    const [actor, name] = owner ?? [];
    const context = this.$context(actor);
    const { target, stage } = context;
    const tracks = (earlier ?? this.$plan(context))
      .filter(({ host }) => !host.destroyed)
      .map<Track>((track) => ({ ...track, carry: undefined }));
    const host = actor ?? (target ? resolveTarget(target, stage)[1] : (stage ?? tracks[0]?.host.stage ?? hostOf(this)));
    for (const track of tracks) requireActor(host, track.host);
    return launch(host, name ?? tracks[0]?.property.name ?? '', { ...this.$timing(), ...timing }, tracks, (run) => {
      run.$timeline = this;
      run.$tracks = tracks;
      [this.$run, this.$tracks, this.$owner, this.$cues, this.$cued] = [run, tracks, owner, undefined, -1];
      this.$retime();
      this.$follow(run);
    });
  }

  /** @internal Hears of each playing as it starts. */
  $follow(run: Transition): void {
    relaySignals(this, run);
  }
}
