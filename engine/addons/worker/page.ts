// The entry point troupe-engine/page. It imports nothing of the stage, so the page's bundle stays small.

import { TroupeError, wrongValue } from '../../../base/error.ts';
import type { InputRecord } from '../../../components/input.ts';
import type { PageCommand, PageReport } from '../../../components/page.ts';
import { fieldPart } from '../../../systems/page/field.ts';
import { keyPart } from '../../../systems/page/keys.ts';
import { mirrorPart } from '../../../systems/page/mirror.ts';
import { Page, type PagePart } from '../../../systems/page/page.ts';
import { pointerPart } from '../../../systems/page/pointers.ts';
import { windowPart } from '../../../systems/page/window.ts';
import { followElement } from '../../../systems/render/element.ts';
import { type Endpoint, type Forecast, meet, type Offer, type PageMessage, type StageMessage } from './messages.ts';

/** What `hostStage` takes. */
export interface HostOptions {
  /** Aborting it before the stage is made rejects the promise. Until the worker has answered, the canvas is untouched. */
  signal?: AbortSignal;
  /** Whether to keep a key or a turn of the wheel from the browser. Return undefined to leave it to the defaults. */
  keeps?: (input: InputRecord) => boolean | undefined;
}

/** The page's hold on a stage in a worker. */
export interface StageHost {
  /** Destroys the stage, and removes its listeners and elements from the page. The worker runs on. */
  destroy(): void;
}

const SCROLLING_KEY = /^(Arrow.+|Page(Up|Down)|Home|End| )$/;

const parts: Record<PageCommand['type'] | 'pointers' | 'keys', PagePart> = {
  pointers: pointerPart,
  cursor: pointerPart,
  touch: pointerPart,
  keys: keyPart,
  focus: keyPart,
  mirror: mirrorPart,
  field: fieldPart,
  title: windowPart,
  fullscreen: windowPart,
};

/** Whether the stage is likely to use an event, whose default the browser cannot put off until it has answered. */
function isKept(report: PageReport, canvas: HTMLCanvasElement, forecast: Forecast, { keeps }: HostOptions): boolean {
  if (report.type === 'wheel') return keeps?.(report) ?? forecast.wheel;
  if (report.type !== 'keydown') return false;
  const { key, shiftKey, ctrlKey, altKey, metaKey } = report;
  const typing = 'value' in ((canvas.getRootNode() as Document).activeElement ?? {});
  const used = key === 'Tab' ? forecast[shiftKey ? 'shiftTab' : 'tab'] : !typing && SCROLLING_KEY.test(key);
  return keeps?.(report) ?? (used && !(ctrlKey || altKey || metaKey));
}

function transfer(canvas: HTMLCanvasElement): OffscreenCanvas {
  try {
    return canvas.transferControlToOffscreen();
  } catch (cause) {
    const message = 'hostStage: the canvas has been drawn on, or given to a worker before. Use a new canvas element.';
    throw new TroupeError('in-use', message, { cause });
  }
}

/** Hands the canvas to the worker, and serves its stage from then on. Resolves once the stage has been made. */
function serve(canvas: HTMLCanvasElement, worker: Endpoint, options: HostOptions): Promise<StageHost> {
  const offscreen = transfer(canvas);
  const { port1: port, port2 } = new MessageChannel();
  const send = (message: PageMessage) => port.postMessage(message);
  const forecast: Forecast = { wheel: false, tab: false, shiftTab: false };
  const page = new Page(canvas, (report) => {
    send(report);
    return isKept(report, canvas, forecast, options);
  });
  const element = followElement(canvas, (size) => send({ type: 'resize', size }));
  const motion = page.window.matchMedia('(prefers-reduced-motion: reduce)');
  page.listen(motion, 'change', () => send({ type: 'reduced-motion', reduced: motion.matches }));
  page.closing.push(() => {
    element.stop(true);
    send({ type: 'close' });
    port.onmessage = null;
    port.close();
  });
  const offer: Offer = {
    troupe: 'offer',
    canvas: offscreen,
    port: port2,
    size: element.measure(),
    features: page.features,
    reducedMotion: motion.matches,
    timeOrigin: page.window.performance.timeOrigin,
  };
  worker.postMessage(offer, [offscreen, port2]);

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
      else if (data.type === 'suggest') element.suggest(data.width, data.height);
      else if (data.type === 'forecast') Object.assign(forecast, data);
      else {
        page.use(parts[data.type]);
        page.obey(data as PageCommand);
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
  signal?.addEventListener('abort', () => waiting.abort(signal.reason), waiting);
  worker?.addEventListener?.('error', fail, waiting);
  await meet(worker, 'knock', 'ready', waiting.signal).finally(() => waiting.abort());
}

/**
 * Gives a canvas to the stage that a worker makes with `createWorkerStage`. It forwards input and size, and carries back
 * the cursor, text entry, the accessibility mirror, the title and full screen.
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
  return serve(canvas, worker, options);
}
