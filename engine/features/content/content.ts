import type { World } from '../../../components/world/world.ts';
import { takesDirectWrites } from '../../core/direct-writes.ts';
import type { Actor } from '../../core/handles.ts';
import type { PropertyDeclarations } from '../../objects/property.ts';
import { instanceType, or } from '../../values/value-type.ts';
import { Observable } from '../animation/index.ts';
import type { Binding } from './binding.ts';

/**
 * What an actor shows between its background and its children: an `ImageContent`, a `CanvasContent` or a
 * `TextureContent`.
 *
 * @example
 * card.content = new ImageContent({ source: 'photo.jpg' });
 */
export abstract class Content<Signals extends object = object> extends Observable<Signals> {
  /** @internal Its binding on a stage, which is made on first use. */
  abstract $bindTo(world: World): Binding;
}

/** An actor's content, as it is given and read. */
export interface ContentProps {
  /**
   * An image or a canvas, painted over its background and rounded by its corner radius. Actors may share one.
   * @default null
   */
  content: Content | null;
}

/** A stage's bindings, by their rows of `Contents`. */
export const bindingsByRow = (_world: World): (Binding | undefined)[] => [undefined];

/** The binding of the content that an actor shows. */
const bindingOf = (world: World, entity: number) => world.resource(bindingsByRow)[world.ContentUse.content[entity]];

/** Has an actor show a content, or none. */
export function setContent({ $world: world, entity }: Actor, content: Content | null): void {
  if (content) content.$bindTo(world).show(entity);
  else bindingOf(world, entity)?.hide(entity);
}

/** The declaration of `content`. */
export const contentProperties = (): PropertyDeclarations<Actor> => ({
  content: {
    type: or(instanceType(Content, 'an ImageContent or a CanvasContent'), null),
    get: (actor) => bindingOf(actor.$world, actor.$liveEntity())?.content ?? null,
    set: setContent,
    accessors: (property) => ({
      set(value) {
        if (value instanceof Content && takesDirectWrites(this)) setContent(this, value);
        else this.$assignValue(property, value);
      },
    }),
  },
});
