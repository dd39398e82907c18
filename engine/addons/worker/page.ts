// The entry point troupe-engine/page. It imports nothing of the stage, so the page's bundle stays small.

import { TroupeError, wrongValue } from '../../../base/error.ts';
import type { InputRecord, KeyInput } from '../../../components/input.ts';
import type { PageCommand } from '../../../components/page.ts';
import { observeCanvasSize } from '../../../systems/page/canvas-size.ts';
import { fieldPlugin } from '../../../systems/page/field.ts';
import { keyboardPlugin } from '../../../systems/page/keyboard.ts';
import { mirrorPlugin } from '../../../systems/page/mirror.ts';
import { activeElementNear, isTextField, Page, type PagePlugin } from '../../../systems/page/page.ts';
import { pointerPlugin } from '../../../systems/page/pointers.ts';
import { windowPlugin } from '../../../systems/page/window.ts';
import {
  type Endpoint,
  handshake,
  type InputPrediction,
  type PageMessage,
  type StageMessage,
  type StageSetup,
} from './messages.ts';

/** What `hostStage` takes. */
export interface HostOptions {
  /** Aborting this before the stage is made rejects the promise. The canvas is untouched until the worker answers. */
  signal?: AbortSignal;
  /**
   * Returns whether to prevent the browser's default for a key press or a turn of the wheel. Return undefined to leave
   * that to the page's own guess.
   */
  keeps?: (input: InputRecord) => boolean | undefined;
}

/** The page's handle on a stage in a worker. */
export interface StageHost {
  /** Destroys the stage, and removes its listeners and elements from the page. The worker runs on. */
  destroy(): void;
}

/** The keys with which a browser scrolls the page. */
const SCROLLING_KEYS = new Set([
  'ArrowUp',
  'ArrowDown',
  'ArrowLeft',
  'ArrowRight',
  'PageUp',
  'PageDown',
  'Home',
  'End',
  ' ',
]);

/** The plugin that each of the stage's messages needs. */
const PLUGINS: Record<PageCommand['type'] | 'start-pointers' | 'start-keyboard', PagePlugin> = {
  'start-pointers': pointerPlugin,
  cursor: pointerPlugin,
  touch: pointerPlugin,
  'start-keyboard': keyboardPlugin,
  focus: keyboardPlugin,
  mirror: mirrorPlugin,
  field: fieldPlugin,
  title: windowPlugin,
  fullscreen: windowPlugin,
};

/** Whether the stage is likely to handle a key press. */
function expectsKey(input: KeyInput, canvas: HTMLCanvasElement, prediction: InputPrediction): boolean {
  if (input.ctrlKey || input.altKey || input.metaKey || input.isComposing) return false;
  if (input.key === 'Tab') return input.shiftKey ? prediction.shiftTab : prediction.tab;
  // A native text field needs these keys for editing.
  return SCROLLING_KEYS.has(input.key) && !isTextField(activeElementNear(canvas));
}

function transferCanvas(canvas: HTMLCanvasElement): OffscreenCanvas {
  try {
    return canvas.transferControlToOffscreen();
  } catch (cause) {
    const message = 'hostStage: the canvas has been drawn on, or given to a worker before. Use a new canvas element.';
    throw new TroupeError('in-use', message, { cause });
  }
}

/** Hands the canvas to the worker, and passes messages to and from its stage. Resolves once the stage has been made. */
function connect(canvas: HTMLCanvasElement, worker: Endpoint, options: HostOptions): Promise<StageHost> {
  const offscreen = transferCanvas(canvas);
  const { port1: port, port2 } = new MessageChannel();
  const send = (message: PageMessage) => port.postMessage(message);
  const prediction: InputPrediction = { wheel: false, tab: false, shiftTab: false };
  const page = new Page(canvas, (event) => {
    send(event);
    // The browser cannot wait for the worker's answer, so the page guesses whether the stage will handle the event.
    if (event.type === 'wheel') return options.keeps?.(event) ?? prediction.wheel;
    if (event.type === 'keydown') return options.keeps?.(event) ?? expectsKey(event, canvas, prediction);
    return false;
  });
  const sizeObserver = observeCanvasSize(canvas, (size) => send({ type: 'resize', size }));
  const motion = page.window.matchMedia('(prefers-reduced-motion: reduce)');
  page.listen(motion, 'change', () => send({ type: 'reduced-motion', reduced: motion.matches }));
  page.cleanups.push(() => {
    sizeObserver.stop(true);
    send({ type: 'close' });
    port.onmessage = null;
    port.close();
  });
  const setup: StageSetup = {
    troupe: 'setup',
    canvas: offscreen,
    port: port2,
    size: sizeObserver.measure(),
    features: page.features,
    reducedMotion: motion.matches,
    timeOrigin: page.window.performance.timeOrigin,
  };
  worker.postMessage(setup, [offscreen, port2]);

  return new Promise((resolve, reject) => {
    const { signal } = options;
    let started = false;
    const fail = (reason: unknown) => {
      page.close();
      reject(reason);
    };
    if (signal) page.listen(signal, 'abort', () => started || fail(signal.reason));
    port.onmessage = ({ data }: MessageEvent<StageMessage>) => {
      if (data.type === 'started') {
        started = true;
        resolve({ destroy: () => page.close() });
      } else if (data.type === 'failed') fail(new TroupeError(data.code, data.message));
      else if (data.type === 'close') page.close();
      else if (data.type === 'intrinsic-size') sizeObserver.setIntrinsicSize(data.width, data.height);
      else if (data.type === 'prediction') Object.assign(prediction, data);
      else {
        page.use(PLUGINS[data.type]);
        page.execute(data as PageCommand);
      }
    };
  });
}

/** Resolves once the worker is ready for a canvas. Rejects if it fails, or if the signal aborts. */
async function awaitWorker(worker: Endpoint, signal: AbortSignal | undefined): Promise<void> {
  const waiting = new AbortController();
  const fail = (event: Event) => {
    const reason = (event as ErrorEvent).message ?? 'its script did not load';
    waiting.abort(new TroupeError('load-failed', `The worker failed before it made a stage: ${reason}`));
  };
  signal?.throwIfAborted();
  signal?.addEventListener('abort', () => waiting.abort(signal.reason), { signal: waiting.signal });
  worker?.addEventListener?.('error', fail, { signal: waiting.signal });
  await handshake(worker, 'ping', 'ready', waiting.signal).finally(() => waiting.abort());
}

/**
 * Gives a canvas to the stage that a worker makes with `createWorkerStage`. The page sends the stage its input and size,
 * and looks after its cursor, text entry, accessibility mirror, title and full screen.
 * @example
 * const worker = new Worker(new URL('./scene.js', import.meta.url), { type: 'module' });
 * const host = await hostStage(canvas, worker);
 */
export async function hostStage(
  canvas: HTMLCanvasElement,
  worker: Endpoint,
  options: HostOptions = {},
): Promise<StageHost> {
  if (typeof canvas?.transferControlToOffscreen !== 'function') {
    throw wrongValue('hostStage', 'canvas', 'a canvas element', canvas);
  }
  await awaitWorker(worker, options.signal);
  options.signal?.throwIfAborted();
  return connect(canvas, worker, options);
}
