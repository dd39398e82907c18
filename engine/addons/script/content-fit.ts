// Clutter keeps on the actor how its content is fitted. Here that is the content's own.
import type { Actor } from '../../facade/actor.ts';
import { ImageContent } from '../../features/content/index.ts';
import { sameValue } from '../../objects/property-object.ts';
import type { Definition } from './definition.ts';
import { accepted, type Keys, type Props } from './script-type.ts';
import { choose, type Enumeration } from './values.ts';

const meanings: Record<string, [property: string, Enumeration]> = {
  'content-gravity': [
    'gravity',
    'content-gravity: top-left top top-right left center right bottom-left bottom bottom-right resize-fill=fill resize-aspect=contain cover',
  ],
  'content-repeat': ['repeat', 'repeat: none x-axis=x y-axis=y both'],
  'minification-filter': ['minFilter', 'scaling-filter: linear nearest trilinear'],
  'magnification-filter': ['magFilter', 'scaling-filter: linear nearest trilinear=linear'],
};

/** The keys of an actor that {@link fitContents} reads. */
export const fitKeys: Keys = accepted(Object.keys(meanings).join(' '));

function fitOf(actor: Definition<Actor>): Props {
  const fit: Props = {};
  for (const [key, [property, enumeration]] of Object.entries(meanings)) {
    const field = actor.find(key);
    if (field) fit[property] = choose(field, enumeration);
  }
  return fit;
}

/** Gives an actor an image of its own, with the shared one as its source. */
function fitApart(actor: Definition<Actor>, fit: Props): void {
  const source = actor.object.content;
  if (!(source instanceof ImageContent)) {
    throw actor.at('content').error('Actors that share a canvas must fit it alike. Give this one its own.');
  }
  const inherited = [...(source.$properties?.keys() ?? [])].map((name) => [name, source[name as 'source']]);
  const content = new ImageContent({ ...Object.fromEntries(inherited), ...fit });
  actor.load.commits.push(() => content.set({ source }));
  actor.set({ content });
}

/** Passes the actors' keys on to their contents. A content that they do not all fit alike is left as it is. */
export function fitContents(actors: Definition<Actor>[]): void {
  const fits = actors.map((actor) => [actor, actor.object.content, fitOf(actor)] as const);
  // Each content's fit, or null if its actors differ.
  const agreed = new Map<unknown, Props | null>();
  for (const [, content, fit] of fits) {
    agreed.set(content, !agreed.has(content) || sameValue(agreed.get(content), fit) ? fit : null);
  }
  for (const [actor, content, fit] of fits) {
    if (content && Object.keys(fit).length)
      actor.guard(() => (agreed.get(content) ? content.set(fit) : fitApart(actor, fit)));
  }
}
