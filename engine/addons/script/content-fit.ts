// In Clutter, the gravity, repetition and filters of a content are properties of the actor. Here they belong to the
// content, so this file moves them across.
import type { Actor } from '../../facade/actor.ts';
import { ImageContent } from '../../features/content/index.ts';
import { sameValue } from '../../objects/property-object.ts';
import type { Definition } from './definition.ts';
import { acceptKeys, type Keys, type Props } from './script-type.ts';
import { type Enumeration, readEnum } from './values.ts';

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
export const fitKeys: Keys = acceptKeys(Object.keys(meanings).join(' '));

function fitOf(actor: Definition<Actor>): Props {
  const fit: Props = {};
  for (const [key, [property, enumeration]] of Object.entries(meanings)) {
    const field = actor.find(key);
    const word = field?.attempt(() => readEnum(field, enumeration));
    if (word) fit[property] = word;
  }
  return fit;
}

/** Gives an actor its own `ImageContent`, which shows the shared one with this actor's settings. */
function giveOwnImage(actor: Definition<Actor>, fit: Props): void {
  const source = actor.object.content;
  if (!(source instanceof ImageContent)) {
    throw actor.at('content').error('Actors that share a canvas must fit it alike. Give this one its own.');
  }
  const inherited = [...(source.$properties?.keys() ?? [])].map((name) => [name, source[name as 'source']]);
  const content = new ImageContent({ ...Object.fromEntries(inherited), ...fit });
  actor.load.onCommit.push(() => content.set({ source }));
  actor.set({ content });
}

/**
 * Applies the actors' content keys to their contents. If the actors that share a content disagree, each gets its own.
 */
export function fitContents(actors: Definition<Actor>[]): void {
  const fits = actors.map((actor) => [actor, actor.object.content, fitOf(actor)] as const);
  // The settings for each content, or null if its actors disagree.
  const agreed = new Map<unknown, Props | null>();
  for (const [, content, fit] of fits) {
    agreed.set(content, !agreed.has(content) || sameValue(agreed.get(content), fit) ? fit : null);
  }
  for (const [actor, content, fit] of fits) {
    if (content && Object.keys(fit).length)
      actor.attempt(() => (agreed.get(content) ? content.set(fit) : giveOwnImage(actor, fit)));
  }
}
