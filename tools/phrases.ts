import { Mark } from '../components/world/spelling.ts';

const get = [0x20, Mark.local];
const set = [0x21, Mark.local];
const tee = [0x22, Mark.local];
const constant = (value: number) => [0x41, value];
const add = [0x6a];
const shiftLeft = [0x74];
const load = [0x28, 2, 0];
const column = [...constant(Mark.column), ...load];
const cell = (shift: number) => [...column, ...get, ...constant(shift), ...shiftLeft, ...add];
const repeat = [0x0c, 1];
const end = [0x0b];
const vector = (...bytes: number[]) => [0xfd, ...bytes];
const lane = (index: number) => [0, 1, 2, 3].map((byte) => 4 * index + byte);

/**
 * The runs of bytes that spelling.ts may write as one letter. Any list is read back correctly. This one has the
 * instructions and idioms that each made the gzipped kernels smaller; others only hid repeats from gzip.
 */
export const PHRASES: number[][] = Object.values({
  get,
  set,
  tee,
  zero: constant(0),
  one: constant(1),
  floatZero: [0x43, 0, 0, 0, 0],
  load,
  loadFloat: [0x2a, 2, 0],
  loadShort: [0x2f, 1, 0],
  column,
  columnAndRow: [...column, ...get],
  loadCell: [...cell(2), ...load],
  vectorCell: cell(4),
  timesFour: [...constant(2), ...shiftLeft],
  index: [...shiftLeft, ...add],
  indexWords: [...constant(2), ...shiftLeft, ...add],
  loop: [0x03, 0x40],
  if: [0x04, 0x40],
  ifWithValue: [0x04, 0x7f],
  repeat,
  nextTurn: [...constant(1), ...add, ...set, ...repeat, ...end, ...end],
  shortFunction: [...end, Mark.end, Mark.size],
  longFunction: [...end, Mark.end, Mark.size, Mark.size],
  loadVector: vector(0x00, 4, 0),
  loadPair: vector(0x5d),
  storeVector: vector(0x0b, 4, 0),
  vectorConstant: vector(0x0c),
  vectorZero: vector(0x0c, 0, 0, 0, 0, Mark.sameLanes),
  splat: vector(0x13),
  extractLane: vector(0x1f),
  addVectors: vector(0xe4, 1),
  subtractVectors: vector(0xe5, 1),
  multiplyVectors: vector(0xe6, 1),
  largerLanes: vector(0xeb, 1),
  // The operands of a shuffle.
  lane0: lane(0),
  lane1: lane(1),
  lane3: lane(3),
  lane7: lane(7),
});
