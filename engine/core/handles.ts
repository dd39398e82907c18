// The one place where an import goes up a layer. The core and the features work on the facade's objects, and their
// public signatures must name those classes. Only types pass through here, so nothing below the facade loads it.
export type { Actor } from '../facade/actor.ts';
export type { ActorProps } from '../facade/actor-props.ts';
export type { ScrollActor } from '../facade/scroll-actor.ts';
export type { Stage } from '../facade/stage.ts';
export type { Text } from '../facade/text.ts';
