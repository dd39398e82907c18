import { shallowReactive } from 'vue';

/** Each running example has a WebGL context or two, and a browser keeps only about 16. */
const MAX_RUNNING = 4;

/** The examples that have a frame, the oldest first. */
export const running = shallowReactive(new Set<string>());

/** Starts an example. If there are too many then, the oldest stops. */
export function start(example: string): void {
  running.add(example);
  for (const oldest of [...running].slice(0, -MAX_RUNNING)) running.delete(oldest);
}
