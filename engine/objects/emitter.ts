import { TroupeError, wrongValue } from '../../base/error.ts';
import type { World } from '../../components/world/world.ts';
import { functionType, parseValue, stringType } from '../values/value-type.ts';
import { type SignalNames, warnOfMistakenSignal } from './signal-names.ts';

/** How a listener is attached. */
export interface ListenerOptions {
  /**
   * For input events: listen on the way down to the target, not on the way back up.
   * @default false
   */
  capture?: boolean;
  /**
   * Unsubscribe after the first call.
   * @default false
   */
  once?: boolean;
  /** Unsubscribe when this aborts. */
  signal?: AbortSignal;
}

interface Subscription {
  readonly listener: (payload: never) => unknown;
  readonly capture: boolean;
  readonly once: boolean;
  /** How many subscriptions its signal had been given before it. */
  readonly order: number;
  /** Unsubscribes. */
  readonly end: () => void;
}

/** @internal The listeners of one signal. There is at least one. */
export interface Listeners {
  /** Oldest first. A set may change while it is iterated, so nothing is copied for a delivery. */
  readonly subscriptions: Set<Subscription>;
  /** How many were ever added. */
  added: number;
}

/** What to call when each `AbortSignal` aborts. The platform searches a target's listeners whenever one is added. */
const abortCallbacks = new WeakMap<AbortSignal, Set<() => void>>();

/** The set of functions that are called when a signal aborts. */
function callbacksOf(signal: AbortSignal): Set<() => void> {
  const known = abortCallbacks.get(signal);
  if (known) return known;
  const callbacks = new Set<() => void>();
  signal.addEventListener('abort', () => {
    for (const callback of callbacks) callback();
  });
  abortCallbacks.set(signal, callbacks);
  return callbacks;
}

/** Counts the deliveries that are under way, each caused by a listener of the one before. */
export interface Nesting {
  depth: number;
  /** The signals that went too deep. They stay muted until the outermost delivery ends, since a loop that forks would hang. */
  muted?: Set<string>;
}

/** The most deliveries that may be under way at once. */
const MAX_NESTING = 100;

/** An object with signals. `Signals` maps each signal's name to its payload. */
export class Emitter<Signals extends object = object> {
  /** @internal The class's name in error messages. A minifier changes the one that JavaScript knows. */
  static $className = 'Emitter';
  /** @internal What `on` checks a signal's name against. */
  static $signalNames: SignalNames | undefined;

  /** Only a type, from which other types can infer the signals. No object has it. */
  declare readonly $signals?: Signals;

  /**
   * @internal The base classes only declare their fields. JavaScript engines then skip their constructors, which would
   * take a third of the time of making an object. The classes that are made by the thousand define the fields again.
   */
  declare $listeners: Map<string, Listeners> | undefined;
  declare private $ownNesting: Nesting | undefined;

  /**
   * Calls `listener` at each such signal. Returns the function that unsubscribes.
   *
   * @example
   * const unsubscribe = card.on('pointerdown', () => card.raise());
   */
  on<Name extends keyof Signals & string>(
    name: Name,
    listener: (payload: Signals[Name]) => unknown,
    { capture = false, once = false, signal }: ListenerOptions = {},
  ): () => void {
    parseValue(stringType, name, this, "a signal's name");
    parseValue(functionType, listener, this, 'a listener');
    const { $signalNames } = this.constructor as typeof Emitter;
    if ($signalNames) warnOfMistakenSignal(this, name, $signalNames);
    if (signal?.aborted) return () => {};
    const onAbort = signal ? callbacksOf(signal) : undefined;
    this.$listenersChanged(name, true, !this.$hasListener(name));
    this.$listeners ??= new Map();
    const listeners = this.$listeners.get(name) ?? { subscriptions: new Set(), added: 0 };
    const { subscriptions } = listeners;
    const end = () => {
      if (!subscriptions.delete(subscription)) return;
      onAbort?.delete(end);
      if (!subscriptions.size) this.$listeners?.delete(name);
      this.$listenersChanged(name, subscriptions.size > 0, !subscriptions.size);
    };
    const subscription: Subscription = { listener, capture, once, order: listeners.added++, end };
    subscriptions.add(subscription);
    this.$listeners.set(name, listeners);
    onAbort?.add(end);
    return end;
  }

  /** Calls a signal's listeners. One that throws is reported, and the rest still run. */
  emit<Name extends keyof Signals & string>(name: Name, payload: Signals[Name]): void {
    this.$deliver(name, payload);
  }

  /** @internal Calls the listeners, or those of one capture phase. Returns false if one of them did: a veto. */
  $deliver(name: string, payload: unknown, capture?: boolean): boolean {
    const listeners = this.$listeners?.get(name);
    if (!listeners) return true;
    const { subscriptions, added } = listeners;
    const nesting = this.$nesting();
    if (nesting.depth >= MAX_NESTING) nesting.muted = (nesting.muted ?? new Set<string>()).add(name);
    if (nesting.muted?.has(name)) return true;
    let allowed = true;
    nesting.depth++;
    try {
      for (const subscription of subscriptions) {
        // A listener that is added during a delivery first hears the next one.
        if (subscription.order >= added) break;
        if (capture !== undefined && subscription.capture !== capture) continue;
        try {
          if (subscription.once) subscription.end();
          if (subscription.listener(payload as never) === false) allowed = false;
        } catch (error) {
          this.$report(error);
        }
      }
    } finally {
      nesting.depth--;
    }
    if (nesting.depth || !nesting.muted) return allowed;
    const names = [...nesting.muted].join(', ');
    nesting.muted = undefined;
    this.$report(
      new TroupeError('limit', `${this}: listeners cause ${names} over ${MAX_NESTING} deep. Break the loop.`),
    );
    return allowed;
  }

  /** @internal Where its deliveries are counted. A stage's actors share one count. */
  $nesting(): Nesting {
    this.$ownNesting ??= { depth: 0 };
    return this.$ownNesting;
  }

  /** @internal Whether a signal has a listener. */
  $hasListener(name: string): boolean {
    return this.$listeners?.has(name) ?? false;
  }

  /** @internal Whether any signal has a listener. */
  $hasAnyListener(): boolean {
    return !!this.$listeners?.size;
  }

  /** @internal Unsubscribes everyone. */
  $endSubscriptions(): void {
    if (!this.$listeners) return;
    for (const { subscriptions } of this.$listeners.values()) for (const { end } of subscriptions) end();
  }

  /**
   * @internal Runs before a signal gets a listener, where it may throw to refuse, and after it has lost one. `listening`
   * says whether the signal has listeners afterwards, and `alone` whether this one is the first or was the last.
   */
  $listenersChanged(_name: string, _listening: boolean, _alone?: boolean): void {}

  /** @internal The world of the stage that it is on, if it is on one. */
  $owningWorld(): World | undefined {
    return undefined;
  }

  /** @internal Reports an exception from a listener: to its stage, if it has one. */
  $report(error: unknown): void {
    (this.$owningWorld()?.report ?? console.error)(error);
  }

  /** How error messages name this object. */
  toString(): string {
    const type = this.constructor as typeof Emitter;
    // A user's subclass goes by its own name, unless a minifier has left too little of that.
    return Object.hasOwn(type, '$className') || type.name.length < 3 ? type.$className : type.name;
  }
}

/**
 * Whether anything listens to a signal of an object or, without a name, to any of its signals.
 *
 * @example
 * if (!hasListeners(card, 'pointerdown')) card.reactive = false;
 */
export function hasListeners(owner: object, name?: string): boolean {
  if (!(owner instanceof Emitter)) throw wrongValue('hasListeners', 'the owner', 'an object with signals', owner);
  return name === undefined ? owner.$hasAnyListener() : owner.$hasListener(name);
}
