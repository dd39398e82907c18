/** Builds the trees that tests/conformance/README.md describes, and compares their boxes. It runs in Node and in a page. */
import { Actor, FlexLayout, Text } from 'troupe-engine';

/** Makes the actors of a tree. A node whose `props` have a `text` is a `Text`. */
export function buildTree(parent, { props, placement, layout, children = [] }) {
  const Class = 'text' in props ? Text : Actor;
  const actor = new Class(parent, { ...props, placement, layout: layout && new FlexLayout(layout) });
  for (const child of children) buildTree(actor, child);
  return actor;
}

/** The nodes whose actors are farther than `tolerance` from their `box`, each with its path of child indices. */
export function wrongBoxes(actor, { box, children = [] }, tolerance, path = 'root') {
  const found = Object.values(actor.allocation);
  const isRight = box.every((value, index) => Math.abs(found[index] - value) <= tolerance);
  return [
    ...(isRight ? [] : [{ path, expected: box, found }]),
    ...children.flatMap((child, index) => wrongBoxes(actor.children[index], child, tolerance, `${path}.${index}`)),
  ];
}
