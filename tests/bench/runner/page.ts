// The runner's half in the browser: it holds one contestant and times its frames.
import notoSans from '@fontsource/noto-sans/files/noto-sans-latin-400-normal.woff2?url';
import type { Contestant, Scenario } from '../scenario.ts';

/** One frame's times in milliseconds. */
export interface FrameTimes {
  mainThread: number;
  wholeFrame: number;
  phases?: Record<string, number>;
}

/** A frame's length is in whole milliseconds, which every contestant's clock can count exactly. */
const STEP = 16;
const DRAW_CALLS = ['drawArrays', 'drawElements', 'drawRangeElements', 'drawArraysInstanced', 'drawElementsInstanced'];

const pixel = new Uint8Array(4);
let contestant: Contestant;
let gl: WebGL2RenderingContext | undefined;

/** Waits until the GPU has done all that it was given. Chromium's `finish()` does not. */
const drain = () => gl?.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);

/** Lets the browser run the tasks that it would run between frames, such as collecting garbage. */
const yieldToBrowser = () => new Promise((resolve) => setTimeout(resolve));

/** The WASM memories that the contestant uses. Searching the heap for them crashes Chromium on Yoga's page. */
const memories: WeakRef<WebAssembly.Memory>[] = [];

/** Notes each memory that is made, or whose buffer is read, until the returned function is called. */
function watchMemories(): () => void {
  const { Memory } = WebAssembly;
  const original = Object.getOwnPropertyDescriptor(Memory.prototype, 'buffer');
  const seen = new WeakSet();
  const note = (memory: WebAssembly.Memory) => {
    if (!seen.has(memory)) memories.push(new WeakRef(memory));
    seen.add(memory);
    return memory;
  };
  WebAssembly.Memory = new Proxy(Memory, { construct: (_, [descriptor]) => note(new Memory(descriptor)) });
  Object.defineProperty(Memory.prototype, 'buffer', {
    get() {
      return original.get.call(note(this));
    },
  });
  return () => {
    WebAssembly.Memory = Memory;
    Object.defineProperty(Memory.prototype, 'buffer', original);
  };
}

const wasmBytes = () => memories.reduce((sum, memory) => sum + (memory.deref()?.buffer.byteLength ?? 0), 0);

async function setUp(path: string, options: unknown, size: Scenario['canvas']): Promise<number> {
  if (!crossOriginIsolated) throw new Error('The page is not cross-origin isolated, so its timer is too coarse.');
  // Every contestant writes in this font, which is ready before its time starts.
  document.fonts.add(await new FontFace('Noto Sans', `url("${notoSans}")`).load());
  const stopWatching = watchMemories();
  const { default: create } = await import(/* @vite-ignore */ path);
  const canvas = document.body.appendChild(Object.assign(document.createElement('canvas'), size));
  // Compositing the page is no engine's work, and would run into the next frame's time.
  canvas.style.visibility = 'hidden';
  const start = performance.now();
  contestant = await create(options, canvas);
  // Engines put off much of their building until the first frame.
  contestant.frame(STEP);
  const time = performance.now() - start;
  stopWatching();
  if (size) gl = canvas.getContext('webgl2');
  drain();
  return time;
}

function prepare(): void {
  if (!contestant.prepare) return;
  contestant.prepare();
  drain();
}

async function timeFrames(count: number) {
  const frames: FrameTimes[] = [];
  while (frames.length < count) {
    prepare();
    await yieldToBrowser();
    const start = performance.now();
    contestant.frame(STEP);
    const mainThread = performance.now() - start;
    drain();
    frames.push({
      mainThread,
      wholeFrame: performance.now() - start,
      phases: contestant.phases && { ...contestant.phases() },
    });
  }
  return frames;
}

/** Runs frames and allocates nothing of its own. */
function runFrames(count: number): void {
  for (let frame = 0; frame < count; frame++) {
    prepare();
    contestant.frame(STEP);
    drain();
  }
}

/** Runs a frame, and counts its draw calls at the context, so that no engine's own count is trusted. */
function countDrawCalls(): number {
  prepare();
  let calls = 0;
  const names = gl ? DRAW_CALLS : [];
  for (const name of names) {
    gl[name] = (...values: unknown[]) => {
      calls++;
      WebGL2RenderingContext.prototype[name].apply(gl, values);
    };
  }
  contestant.frame(STEP);
  drain();
  for (const name of names) delete gl[name];
  return calls;
}

/** Runs a frame, and gives its picture as a PNG in base 64. */
function takePicture(): string {
  runFrames(1);
  return (gl.canvas as HTMLCanvasElement).toDataURL().split(',')[1];
}

function rendererName(): string {
  const context = new OffscreenCanvas(1, 1).getContext('webgl2');
  return context?.getParameter(context.getExtension('WEBGL_debug_renderer_info').UNMASKED_RENDERER_WEBGL);
}

const answer = () => Array.from(contestant.answer());

window.bench = { setUp, timeFrames, runFrames, countDrawCalls, takePicture, answer, wasmBytes, rendererName };
