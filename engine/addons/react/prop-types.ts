// The types of the components' props, which follow from their classes.
import type { ReactNode, Ref } from 'react';
import type { Actor, ActorProps, ClickActionSignals, EasingState } from '../../index.ts';

/** A class that can have a component. */
export type SceneClass = new (...values: never[]) => object;

/** What `component` takes besides the class. */
export interface ComponentOptions {
  /**
   * Makes it an input. This is the property that the user changes, which sends `change` then. As a prop it is put back
   * after a change that React has not taken over, and `defaultValue` or its like gives it a first value only.
   */
  controlled?: string;
  /**
   * Says that the class sends `clicked` itself, so `onClicked` adds no `ClickAction`.
   * @default false
   */
  sendsClicked?: boolean;
  /** A list property that is given the actors of the element's children, as the `pages` of tabs are. */
  childrenAs?: string;
  /** @internal How a class that themes style is told of changed props, and is made to show its own defaults. */
  theming?: {
    changeGiven(actor: Actor, given: Record<string, unknown>, write: () => void): void;
    undoTheme(actor: Actor): void;
  };
}

/** `child-added` as `ChildAdded`, `pointerdown` as `PointerDown`, and `notify:x` as `NotifyX`. */
type PropName<Signal extends string> = Signal extends `notify:${infer Property}`
  ? `Notify${Capitalize<Property>}`
  : Signal extends `${infer First}-${infer Rest}`
    ? `${Capitalize<First>}${PropName<Rest>}`
    : Signal extends `pointer${infer Rest}`
      ? `Pointer${Capitalize<Rest>}`
      : Signal extends `key${infer Rest extends 'down' | 'up'}`
        ? `Key${Capitalize<Rest>}`
        : Capitalize<Signal>;

type Captured = `pointer${'down' | 'move' | 'up' | 'cancel'}` | `key${'down' | 'up'}` | 'wheel' | 'focus' | 'blur';

/** A prop's name cannot tell `level-up` from `levelUp`, so only the first form has one. */
type Named<Signal> = Signal extends `notify:${string}` | Lowercase<string> ? Signal : never;

/** The props that listen to some signals. */
export type Handlers<Signals> = {
  [Signal in Named<keyof Signals> as
    | `on${PropName<Signal>}`
    | (Signal extends Captured | 'activate' ? `on${PropName<Signal>}Capture` : never)]?: (
    payload: Signals[Signal & keyof Signals],
  ) => unknown;
};

type SignalsOf<Instance> = Instance extends { $signals?: infer Signals } ? NonNullable<Signals> : object;

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** The members that a class adds to `Known` and that can be assigned, such as the properties that a subclass declares. */
type OwnMembers<Instance, Known> = {
  [Name in keyof Instance as Name extends Known | `$${string}`
    ? never
    : Instance[Name] extends (...values: never[]) => unknown
      ? never
      : Same<Pick<Instance, Name>, Readonly<Pick<Instance, Name>>> extends true
        ? never
        : Name]?: Instance[Name];
};

type OrElse<Given, Fallback> = [NonNullable<Given>] extends [never] ? Fallback : NonNullable<Given>;

type Properties<Instance, Given, Base> = Given & OwnMembers<Instance, keyof Given | keyof Base>;

/** Where an actor comes from, or where it goes: values of its properties. */
export type Presence<Props = ActorProps> = Partial<Omit<Props, 'transition'>> & {
  /**
   * How long that takes, and how it moves.
   * @default the `duration`, `delay` and `easing` of the actor's `transition`
   */
  transition?: EasingState;
};

/** What every actor's component takes besides its class's properties and signals. */
interface PresenceProps<Props> {
  /** The values from which it animates when it is mounted. */
  enter?: Presence<Props>;
  /** The values to which it animates when it is unmounted. It is destroyed after that. */
  exit?: Presence<Props>;
  /** Its child actors, and what attaches to it, such as a layout manager or an effect. */
  children?: ReactNode;
}

type ActorElementProps<Props, Signals> = Props &
  PresenceProps<Props> &
  Handlers<'clicked' extends keyof Signals ? Signals : Signals & Pick<ClickActionSignals, 'clicked'>>;

type InitialValue<Props, Options> = Options extends { controlled: infer Name extends string & keyof Props }
  ? { [Key in Name as `default${Capitalize<Key>}`]?: Props[Key] }
  : unknown;

type PropsOf<Instance, Parameters extends unknown[]> = {
  /** Gets the object that the element stands for. */
  ref?: Ref<Instance>;
} & (Instance extends { entity: number }
  ? ActorElementProps<Properties<Instance, OrElse<Parameters[1], ActorProps>, Actor>, SignalsOf<Instance>>
  : Properties<Instance, OrElse<Parameters[0], unknown>, unknown> & Handlers<SignalsOf<Instance>>);

/** The props of a class's component. */
export type ElementProps<Class extends SceneClass> = Class extends new (
  ...values: infer Parameters
) => infer Instance
  ? PropsOf<Instance, Parameters>
  : never;

/** The component of a class. It can be used in JSX and `createElement`, but it cannot be called. */
export type Component<Class extends SceneClass, Options = unknown> = (
  props: ElementProps<Class> & InitialValue<ElementProps<Class>, Options>,
) => ReactNode;
