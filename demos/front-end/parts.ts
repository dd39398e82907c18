import { Actor, type ActorProps, FlexLayout, Text, type TextProps } from 'troupe-engine';
import { stylePart } from 'troupe-engine/widgets';

/** Takes the room that its siblings leave, and no more. */
export const grow = { placement: { grow: 1, basis: 0 }, minWidth: 0, minHeight: 0 } as const;

/** Lays its children out side by side. */
export const row = (parent: Actor, props?: ActorProps) =>
  new Actor(parent, { layout: new FlexLayout({ alignItems: 'center', gap: 12 }), ...props });

/** Lays its children out downward. */
export const column = (parent: Actor, props?: ActorProps) =>
  new Actor(parent, { layout: new FlexLayout({ direction: 'column', gap: 12 }), ...props });

/** A text that looks as one of the game's parts in themes.ts says. */
export const styledText = (parent: Actor, part: string, props?: TextProps) =>
  stylePart(new Text(parent, { role: 'paragraph', ...props }), `game-${part}`, { given: props });
