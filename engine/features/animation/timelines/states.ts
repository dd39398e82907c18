import { unknownName } from '../../../../base/error.ts';
import type { Actor, ActorProps } from '../../../core/handles.ts';
import { actorType, requireActor } from '../../../core/tree.ts';
import { defineProperties, type Property } from '../../../objects/property.ts';
import { eachAssignment, type Notifications } from '../../../objects/property-object.ts';
import { checkKeys } from '../../../values/options.ts';
import { numberType, or, parseValue, shareType, stringType, timeType } from '../../../values/value-type.ts';
import { assignNow } from '../drivers.ts';
import { type Easing, type ParsedEasing, parseEasing } from '../easing.ts';
import { moveEasingIntoSegments } from '../keyframes.ts';
import { launchTracks } from '../launch.ts';
import { findMix, isKeyword, mixes } from '../mix.ts';
import { Observable } from '../observable.ts';
import { resolveTarget } from '../plain-target.ts';
import { defaultDuration, type EasingState, easingStateNames, parseTiming } from '../timing.ts';
import { createTrack } from '../track.ts';
import type { Transition } from '../transition.ts';
import { groupByProperty } from './merge-members.ts';
import { easingProperty } from './timeline-props.ts';

/** The properties of a set of states. The timing is that of every pair that has none of its own. */
export interface StatesProps extends Required<EasingState> {
  /**
   * The state that it is in or on its way to. Assigning it is the same as `go`.
   * @default null
   */
  state: string | null;
  /**
   * The stage that times targets which are on none, such as plain objects.
   * @default null
   */
  stage: Actor | null;
}

/** The signals of a set of states. */
export interface StatesSignals extends Notifications<StatesProps> {
  /** It has arrived in this state. */
  completed: string;
}

/** How some values of a state are reached. */
export interface StateKeyOptions {
  /**
   * The state from which these values count. They win over those for any state.
   * @default null, for any state
   */
  source?: string | null;
  /** In place of the transition's easing. */
  easing?: Easing;
  /**
   * The share of the duration that passes before they move, from 0 to 1.
   * @default 0
   */
  preDelay?: number;
  /**
   * The share of the duration that is left when they arrive, from 0 to 1.
   * @default 0
   */
  postDelay?: number;
}

/** One value of a state. `start` and `end` are shares of the duration. */
interface Key {
  target: Observable;
  host: Actor;
  property: Property;
  value: unknown;
  source: string | null;
  easing: ParsedEasing | undefined;
  start: number;
  end: number;
}

interface State {
  keys: Key[];
  /** The timing of the way into it, by source. */
  timings: Map<string | null, EasingState>;
  /** The sources from which the keys for any source do not apply. */
  skipsGeneralKeys?: Set<string | null>;
}

const sourceType = or(stringType, null);

export interface States extends StatesProps {}

/**
 * Named sets of values, with a transition for each pair. Values that cannot be mixed are set as a change starts.
 *
 * @example
 * const states = new States().define('idle', card, { scale: 1 }).define('hover', card, { scale: 1.1 });
 * card.on('pointerenter', () => states.go('hover'));
 */
export class States extends Observable<StatesSignals> {
  /** @internal */
  static override $className = 'States';

  static {
    defineProperties<States>(States, {
      duration: { type: timeType, get: (states) => states.$stored('duration') ?? defaultDuration(states.easing) },
      delay: { type: timeType, initial: 0 },
      easing: easingProperty('ease-out-cubic'),
      stage: { type: or(actorType, null), initial: null },
      state: {
        type: stringType,
        get: (states) => states.$current,
        check: (states, name: string) => states.$requireState(name),
        set: (states, name: string) => name === states.$current || states.$enter(name, false),
      },
    });
  }

  private readonly $states = new Map<string, State>();
  private $current: string | null = null;
  private $run: Transition | undefined;
  /** The stage of its targets. */
  private $targetsStage: Actor | undefined;

  constructor(props?: Partial<Omit<StatesProps, 'state'>>) {
    super();
    if (props !== undefined) this.set(props);
  }

  /** The names of its states. */
  get names(): string[] {
    return [...this.$states.keys()];
  }

  /** Adds a target's values to a state, and makes the state if it is new. */
  define<Props extends object = ActorProps>(
    state: string,
    target?: object,
    values?: NoInfer<Props>,
    options: StateKeyOptions = {},
  ): this {
    parseValue(stringType, state, this, "a state's name");
    const keys = target === undefined ? [] : this.$parseKeys(target, values, options);
    const own: State = this.$states.get(state) ?? { keys: [], timings: new Map() };
    own.keys.push(...keys);
    this.$states.set(state, own);
    return this;
  }

  /** Sets the timing of the way from one state to another. A null source stands for any. */
  setTransition(source: string | null, state: string, timing: EasingState): this {
    if (source !== null) this.$requireState(source);
    checkKeys(timing, easingStateNames, `${this}'s transition`);
    parseTiming(timing, this);
    this.$requireState(state).timings.set(source, { ...timing });
    return this;
  }

  /** Animates to a state, unless it is there or on its way. Resolves as its transition's `finished` does. */
  go(state: string): Promise<boolean> {
    this.state = state;
    return this.$run?.finished ?? Promise.resolve(true);
  }

  /** Jumps to a state. */
  warp(state: string): this {
    const before = this.$current;
    this.$enter(state, true);
    this.$written(this.$property('state'), before);
    return this;
  }

  /** Leaves every value where it is now. */
  stop(): this {
    this.$run?.stop();
    return this;
  }

  /** @internal */
  override $animationHost(): Actor | undefined {
    return this.$targetsStage;
  }

  /** @internal On the way from `source` to `state`, uses only the keys that name that source. */
  $skipGeneralKeys(source: string, state: string): void {
    const named = this.$requireState(state);
    named.skipsGeneralKeys = (named.skipsGeneralKeys ?? new Set()).add(source);
  }

  private $requireState(name: string): State {
    const state = this.$states.get(name);
    if (state) return state;

    throw unknownName('invalid-value', this, 'state', name, this.$states.keys());
  }

  private $parseKeys(object: object, values: unknown, options: StateKeyOptions): Key[] {
    checkKeys(options, ['source', 'easing', 'preDelay', 'postDelay'], `${this}.define()`);
    const { target, host } = resolveTarget(object, this.stage);
    if (this.$targetsStage) requireActor(this.$targetsStage, host);
    const { source = null, easing, preDelay = 0, postDelay = 0 } = options;
    const start = parseValue(shareType, preDelay, this, 'preDelay');
    const end = 1 - parseValue(numberType({ min: 0, max: +(1 - start).toFixed(9) }), postDelay, this, 'postDelay');
    const shared = {
      target,
      host,
      start,
      end,
      source: parseValue(sourceType, source, this, 'source'),
      easing: easing === undefined ? easing : parseEasing(easing, this),
    };
    const keys: Key[] = [];
    eachAssignment(target.$parseAll(values), (property, value) => keys.push({ ...shared, property, value }));
    this.$targetsStage = host.stage;
    return keys;
  }

  private $enter(name: string, atOnce: boolean): void {
    const { keys: all, timings, skipsGeneralKeys } = this.$requireState(name);
    const { $current: current, delay, easing } = this;
    // A property takes its last key that names the current state as its source, or else its last key that names none.
    const fitting = (skipsGeneralKeys?.has(current) ? [current] : [null, current]).flatMap((source) =>
      all.filter((key) => key.source === source && !key.host.destroyed),
    );
    const keys = groupByProperty(fitting).map((own) => own.at(-1) as Key);
    const duration = this.$stored<number | undefined>('duration');
    const timing = parseTiming({ duration, delay, easing, ...timings.get(null), ...timings.get(current) }, this);
    const moves = ({ host, property, value }: Key) =>
      !atOnce &&
      (timing.duration || timing.delay) &&
      (isKeyword(property.type, value) ? property.start : findMix(host.$world.resource(mixes), property.type, value));
    const tracks = keys.filter(moves).map(({ target, host, property, value, easing, start, end }) => {
      const track = createTrack({ target, host }, property, value, end, easing);
      track.segments[0].start = start;
      return track;
    });
    const enterState = (run?: Transition) => {
      [this.$run, this.$current] = [run, name];
      run?.on('stopped', (finished) => finished && run === this.$run && this.$deliver('completed', name));
    };
    if (tracks.length)
      launchTracks(this.$targetsStage as Actor, name, timing, moveEasingIntoSegments(tracks, timing), enterState);
    else enterState();
    for (const key of keys) if (!moves(key) && !key.host.destroyed) assignNow(key.target, key.property, key.value);
    if (!tracks.length) this.$deliver('completed', name);
  }
}
