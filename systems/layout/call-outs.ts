import { TroupeError, wrongValue } from '../../base/error.ts';
import { LayoutCall } from '../../components/layout.ts';
import type { World } from '../../components/world/world.ts';

/** The horizontal or the vertical axis. */
export type Axis = 'x' | 'y';

/** What an actor asks for on one axis, in pixels. */
export interface SizeRequest {
  /** The least that it can do with. */
  min: number;
  /** What it would like; never below `min`. */
  natural: number;
}

/** Serves one of `LayoutCall`. It finds the kernel's values in `LayoutExchange`, and leaves its answer there. */
type Server = (subject: number, first: number, second: number) => void;

/** The axes, at the index that kernels know them by. */
export const axes = ['x', 'y'] as const;

/** The largest length that user code may answer with, so that sums of them stay finite in f32. */
const LARGEST = 1e18;

/** Whether user code has answered with a usable length. */
const isLength = (value: unknown): value is number => typeof value === 'number' && Math.abs(value) <= LARGEST;

/**
 * The functions that serve the layout kernels' calls, by `LayoutCall`. If one throws, the error is reported, and the
 * kernel gets back the values that it passed.
 */
export function layoutServers(world: World): Server[] {
  const servers: Server[] = [];
  /** A number for each call that has yet to return, outermost first. Meeting one again means endless recursion. */
  const underWay: number[] = [];
  world.host.serveLayout = (call, subject, first, second) => {
    const { 0: a, 1: b, 2: c, 3: d } = world.LayoutExchange.values;
    const key = 16 * subject + 2 * call + (call === LayoutCall.arrangeChildren ? 0 : first);
    const repeated = underWay.length > 0 && underWay.includes(key);
    underWay.push(key);
    try {
      if (repeated) {
        throw new TroupeError('cycle', `${world.handles[subject]} asks for its own size. Measure its content instead.`);
      }
      servers[call](subject, first, second);
    } catch (error) {
      try {
        world.report(error);
      } finally {
        world.LayoutExchange.values.set([a, b, c, d]);
      }
    } finally {
      underWay.pop();
    }
  };
  return servers;
}

/** The size on the other axis, as user code gets it. Kernels pass a negative one for none. */
export const forSizeOf = (size: number): number | undefined => (size < 0 ? undefined : size);

/** A checked request from user code, with no size below 0 and the natural one not below the minimum. */
export function checkRequest(request: SizeRequest, author: unknown): SizeRequest {
  if (!isLength(request?.min) || !isLength(request.natural)) {
    throw wrongValue(
      author,
      'a request',
      '{ min, natural } of finite numbers',
      request && [request.min, request.natural],
    );
  }
  return { min: Math.max(0, request.min), natural: Math.max(0, request.min, request.natural) };
}

/** Gives a kernel the request that user code has answered with. */
export function answerRequest(world: World, request: SizeRequest, author: unknown): void {
  const { min, natural } = checkRequest(request, author);
  world.LayoutExchange.values[0] = min;
  world.LayoutExchange.values[1] = natural;
}

/** The request that a kernel has left. */
export function takeRequest({ LayoutExchange: { values } }: World): SizeRequest {
  return { min: values[0], natural: values[1] };
}
