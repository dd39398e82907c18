import { Dirty } from '../../../components/dirty.ts';
import type { World } from '../../../components/world/world.ts';
import type { Actor } from '../../core/handles.ts';
import type { PropertyDeclarations } from '../../objects/property.ts';
import { instanceType, or } from '../../values/value-type.ts';
import { Observable } from '../animation/index.ts';

/** What an actor shows between its background and its children: an `ImageContent` or a `CanvasContent`. */
export abstract class Content<Signals extends object = object> extends Observable<Signals> {
  /** @internal An actor starts to show it. */
  abstract $attach(world: World, entity: number): void;
  /** @internal An actor no longer shows it, or is being destroyed. */
  abstract $detach(world: World, entity: number): void;
}

/** An actor's content, as it is given and read. */
export interface ContentProps {
  /** An image or a canvas, painted over its background and rounded by its corner radius. Actors may share one. */
  content: Content | null;
}

/** Each actor's content, by entity. */
function contents(world: World): (Content | undefined)[] {
  const all: (Content | undefined)[] = [];
  world.hooks.destroying.add((entity) => {
    if (!all[entity]) return;
    all[entity].$detach(world, entity);
    all[entity] = undefined;
  });
  return all;
}

/** The declaration of `content`. */
export const contentProperties = (): PropertyDeclarations<Actor> => ({
  content: {
    type: or(instanceType(Content, 'an ImageContent or a CanvasContent'), null),
    get: (actor) => actor.$world.resource(contents)[actor.$liveEntity()] ?? null,
    set({ $world: world, entity }, content: Content | null) {
      const all = world.resource(contents);
      if (all[entity] === (content ?? undefined)) return;
      all[entity]?.$detach(world, entity);
      all[entity] = content ?? undefined;
      content?.$attach(world, entity);
      world.invalidate(entity, Dirty.touched);
    },
  },
});
