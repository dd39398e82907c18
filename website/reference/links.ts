// Finds exports by their names, and gives their addresses in the reference.
import type { Export } from './exports.ts';
import { topicOf } from './topics.ts';

export const isReact = ({ entry }: Export) => entry.endsWith('/react');

/** The export of a name. React's components have the names of classes, and there the class is meant. */
export const findExport = (all: Export[], name: string) =>
  all.find((one) => one.name === name && !isReact(one)) ?? all.find((one) => one.name === name);

/** An export's address, from another page of the reference. VitePress rewrites `.md` only in Markdown's own links. */
export const addressOf = (one: Export, extension: 'md' | 'html') => `${topicOf(one)?.page}.${extension}#${one.name}`;

/** A Markdown link to an export. `folder` leads from the page with the link to the reference's pages. */
export const linkTo = (one: Export, folder = '.') => `[\`${one.name}\`](${folder}/${addressOf(one, 'md')})`;
