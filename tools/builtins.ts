// The package's build puts these in place of `Math.max` and its like, since a minifier shortens only a variable's name.
export const { abs, ceil, floor, hypot, max, min, round } = Math;
export const { assign, entries, fromEntries, keys } = Object;
export const { isArray } = Array;
