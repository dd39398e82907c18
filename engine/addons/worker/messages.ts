// The messages between a stage in a worker and its page. The two sides shake hands on the user's channel, and then go on
// over a `MessageChannel` of their own.

import { type ErrorCode, wrongValue } from '../../../base/error.ts';
import type { Feature, PageCommand, PageEvent } from '../../../components/page.ts';
import type { CanvasSize } from '../../../systems/page/canvas-size.ts';

/** One end of a channel: a `Worker`, a worker's global scope or a `MessagePort`. */
export interface Endpoint extends Pick<EventTarget, 'addEventListener' | 'removeEventListener'> {
  /** Sends a message to the other end, and hands over the objects in `transfer`. */
  postMessage(message: unknown, transfer: Transferable[]): void;
  /** Starts the delivery of messages, which only a `MessagePort` needs. */
  start?(): void;
}

/** Everything that a stage needs from its page in order to start. */
export interface StageSetup {
  troupe: 'setup';
  canvas: OffscreenCanvas;
  /** The worker's end of the channel for all later messages. */
  port: MessagePort;
  size: CanvasSize;
  features: Feature[];
  reducedMotion: boolean;
  /** The page's `performance.timeOrigin`, from which its events' time stamps count. */
  timeOrigin: number;
}

/**
 * The worker sends `ready`, and the page answers with `setup`. A message is lost if the other side does not listen yet,
 * so the page also sends `ping` when it starts, to which the worker repeats `ready`.
 */
type HandshakeMessage = { troupe: 'ping' | 'ready' } | StageSetup;

/**
 * The input that the stage expects to handle. The page must call `preventDefault` before the stage's answer could come
 * back from the worker, so it goes by this.
 */
export interface InputPrediction {
  wheel: boolean;
  tab: boolean;
  shiftTab: boolean;
}

/** A message from the page to the stage. */
export type PageMessage =
  PageEvent | { type: 'resize'; size: CanvasSize } | { type: 'reduced-motion'; reduced: boolean } | { type: 'close' };

/** A message from the stage to the page. */
export type StageMessage =
  | PageCommand
  | { type: 'start-pointers' | 'start-keyboard' | 'started' | 'close' }
  | { type: 'failed'; code: ErrorCode; message: string }
  | { type: 'intrinsic-size'; width?: number; height?: number }
  | ({ type: 'prediction' } & InputPrediction);

/** Sends one handshake message, and resolves to the first one of the awaited kind. Rejects if the signal aborts first. */
export function handshake(
  endpoint: Endpoint,
  sent: 'ping' | 'ready',
  awaited: 'ready' | 'setup',
  signal?: AbortSignal,
): Promise<HandshakeMessage> {
  const listeners = new AbortController();
  return new Promise<HandshakeMessage>((resolve, reject) => {
    if (!endpoint?.postMessage) throw wrongValue('A worker stage', 'port', 'a Worker or a MessagePort', endpoint);
    signal?.throwIfAborted();
    const send = () => endpoint.postMessage({ troupe: sent }, []);
    const onMessage = (event: Event) => {
      const { data } = event as MessageEvent;
      if (data?.troupe === awaited) resolve(data);
      else if (data?.troupe === 'ping' && sent === 'ready') send();
    };
    endpoint.addEventListener('message', onMessage, { signal: listeners.signal });
    signal?.addEventListener('abort', () => reject(signal.reason), { signal: listeners.signal });
    endpoint.start?.();
    send();
  }).finally(() => listeners.abort());
}
