// What passes between a stage in a worker and its page. The two meet on the user's channel, and go on by their own.

import { type ErrorCode, wrongValue } from '../../../base/error.ts';
import type { Feature, PageCommand, PageReport } from '../../../components/page.ts';
import type { ElementSize } from '../../../systems/render/element.ts';

/** One end of a channel: a `Worker`, a worker's global scope or a `MessagePort`. */
export interface Endpoint extends Pick<EventTarget, 'addEventListener' | 'removeEventListener'> {
  postMessage(message: unknown, transfer: Transferable[]): void;
  start?(): void;
}

/** All that a stage needs of its page to start. */
export interface Offer {
  troupe: 'offer';
  canvas: OffscreenCanvas;
  port: MessagePort;
  size: ElementSize;
  features: Feature[];
  reducedMotion: boolean;
  /** The page's `performance.timeOrigin`, from which its events' time stamps count. */
  timeOrigin: number;
}

/** A side that does not listen yet loses messages, so both speak first: the page knocks, and the worker is ready. */
export type Greeting = { troupe: 'knock' | 'ready' } | Offer;

/** What the stage expects to use. The page cannot wait for its answer to an event, so it goes by this. */
export interface Forecast {
  wheel: boolean;
  tab: boolean;
  shiftTab: boolean;
}

/** From the page to the stage. */
export type PageMessage =
  PageReport | { type: 'resize'; size: ElementSize } | { type: 'reduced-motion'; reduced: boolean } | { type: 'close' };

/** From the stage to the page. */
export type StageMessage =
  | PageCommand
  | { type: 'pointers' | 'keys' | 'started' | 'close' }
  | { type: 'failed'; code: ErrorCode; message: string }
  | { type: 'suggest'; width?: number; height?: number }
  | ({ type: 'forecast' } & Forecast);

/** Says `opening`, and resolves to the first greeting of the kind that is `awaited`. Rejects if the signal aborts first. */
export function meet(endpoint: Endpoint, opening: string, awaited: string, signal?: AbortSignal): Promise<Greeting> {
  const listening = new AbortController();
  return new Promise<Greeting>((resolve, reject) => {
    if (!endpoint?.postMessage) {
      throw wrongValue('A worker stage', 'port', 'a Worker or a MessagePort', endpoint);
    }
    signal?.throwIfAborted();
    const greet = () => endpoint.postMessage({ troupe: opening }, []);
    const hear = (event: Event) => {
      const { data } = event as MessageEvent;
      if (data?.troupe === awaited) resolve(data);
      else if (data?.troupe === 'knock' && opening === 'ready') greet();
    };
    endpoint.addEventListener('message', hear, listening);
    signal?.addEventListener('abort', () => reject(signal.reason), listening);
    endpoint.start?.();
    greet();
  }).finally(() => listening.abort());
}
