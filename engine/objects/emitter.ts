import { TroupeError } from '../../base/error.ts';
import type { World } from '../../components/world/world.ts';
import { functionType, parseValue, stringType } from '../values/value-type.ts';

/** How a listener is attached. */
export interface ListenerOptions {
  /** For input events: listen on the way down to the target, not on the way back up. */
  capture?: boolean;
  /** Unsubscribe after the first call. */
  once?: boolean;
  /** Unsubscribe when this aborts. */
  signal?: AbortSignal;
}

interface Subscription {
  listener: (payload: never) => unknown;
  capture: boolean;
  once: boolean;
  active: boolean;
  end: () => void;
}

/** The deliveries that are under way, each caused by a listener of the last. */
export interface Nesting {
  depth: number;
  /** The signals that went too deep. They rest until the outermost delivery ends, or a loop that forks would hang. */
  muted?: Set<string>;
}

/** The most deliveries that may be under way at once. */
const MAX_NESTING = 100;

/** An object with signals. `Signals` maps each signal's name to its payload. */
export class Emitter<Signals extends object = object> {
  /** The lists are replaced, never changed, so a delivery under way is not disturbed. */
  private $subscriptions: Map<string, readonly Subscription[]> | undefined;
  declare private $ownNesting: Nesting | undefined;

  /** Calls `listener` at each such signal. Returns the function that unsubscribes. */
  on<Name extends keyof Signals & string>(
    name: Name,
    listener: (payload: Signals[Name]) => unknown,
    { capture = false, once = false, signal }: ListenerOptions = {},
  ): () => void {
    parseValue(stringType, name, this, "a signal's name");
    parseValue(functionType, listener, this, 'a listener');
    const end = () => {
      if (!subscription.active) return;
      subscription.active = false;
      signal?.removeEventListener('abort', end);
      const rest = this.$subscriptions?.get(name)?.filter((other) => other !== subscription) ?? [];
      if (!this.$hasListener(name)) return;
      if (rest.length) this.$subscriptions?.set(name, rest);
      else this.$subscriptions?.delete(name);
      this.$listenersChanged(name, rest.length > 0, !rest.length);
    };
    const subscription: Subscription = { listener, capture, once, active: !signal?.aborted, end };
    if (!subscription.active) return end;
    this.$listenersChanged(name, true, !this.$hasListener(name));
    this.$subscriptions ??= new Map();
    this.$subscriptions.set(name, [...(this.$subscriptions.get(name) ?? []), subscription]);
    signal?.addEventListener('abort', end);
    return end;
  }

  /** Calls a signal's listeners. One that throws is reported, and the rest still run. */
  emit<Name extends keyof Signals & string>(name: Name, payload: Signals[Name]): void {
    this.$deliver(name, payload);
  }

  /** @internal Calls the listeners, or those of one capture phase. Returns false if one of them did: a veto. */
  $deliver(name: string, payload: unknown, capture?: boolean): boolean {
    const subscriptions = this.$subscriptions?.get(name);
    if (!subscriptions) return true;
    const nesting = this.$nesting();
    if (nesting.depth >= MAX_NESTING) nesting.muted = (nesting.muted ?? new Set<string>()).add(name);
    if (nesting.muted?.has(name)) return true;
    let allowed = true;
    nesting.depth++;
    try {
      for (const subscription of subscriptions) {
        if (!subscription.active || (capture !== undefined && subscription.capture !== capture)) continue;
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
    return this.$subscriptions?.has(name) ?? false;
  }

  /** @internal Unsubscribes everyone. */
  $endSubscriptions(): void {
    if (this.$subscriptions) for (const subscription of [...this.$subscriptions.values()].flat()) subscription.end();
  }

  /** @internal A signal is about to get a listener (throw to refuse), or has lost one: `alone`, if it is the only one. */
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
    return this.constructor.name;
  }
}
