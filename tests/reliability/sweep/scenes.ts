/**
 * What the sweeps are written with. A sweep has `values`, which lists some for each property, and `scenes`. A scene takes
 * a parent and one property, and returns the object that it has given the property to. A value that is a function is
 * called first, with the `landmarks`.
 */
import { Actor, ImageContent } from 'troupe-engine';

export const FLAGS = [false, true];
/** Stands for all the words of an enumeration. */
export const CHOICES = 'choices';

export const gradients = [
  'linear-gradient(red, blue)',
  'linear-gradient(90deg, red, blue)',
  'radial-gradient(red, lime)',
];

/** Opaque pixels, each of another colour than its neighbours. */
export const pixels = (width = 8, height = 6) => ({
  width,
  height,
  data: Uint8Array.from({ length: 4 * width * height }, (_, at) => (at % 4 === 3 ? 255 : 53 * at)),
});

export const image = (props = {}) => new ImageContent({ source: pixels(), ...props });

/** Two actors that lie behind each scene, to be covered, blended with, followed and cloned. */
export const landmarks = (parent) => ({
  one: new Actor(parent, { x: 4, y: 4, width: 34, height: 26, backgroundColor: '#c84', reactive: true }),
  two: new Actor(parent, { x: 50, y: 36, width: 24, height: 30, backgroundColor: '#48c' }),
});

/** A place that covers a part of each landmark, and the pointer. */
export const PLACE = { x: 20, y: 16, width: 44, height: 32 };

export const block = (parent, props = {}) =>
  new Actor(parent, { naturalWidth: 18, naturalHeight: 12, backgroundColor: 'teal', reactive: true, ...props });

/** A block at `PLACE`, with a child that hangs over its edge. */
export function card(parent, props = {}) {
  const actor = new Actor(parent, { ...PLACE, backgroundColor: 'teal', reactive: true, ...props });
  block(actor, { x: 34, y: 24, backgroundColor: 'gold' });
  return actor;
}

/** Blocks of several sizes, which may shrink. */
export function fill(parent, count) {
  for (let at = 0; at < count; at++) {
    const size = { minWidth: 4, minHeight: 4, naturalWidth: 12 + 5 * (at % 3), naturalHeight: 14 - 4 * (at % 3) };
    block(parent, { ...size, backgroundColor: ['red', 'green', 'blue', 'gold'][at % 4] });
  }
  return parent;
}

/** Turns `make(parent, props, landmarks)` into a scene that gives `base` as well. */
export const given = (make, base) => (parent, props, marks) => make(parent, { ...base, ...props }, marks);

/** The same values for several properties, whose names have spaces between them. */
export const each = (names, values) => Object.fromEntries(names.split(' ').map((name) => [name, values]));
