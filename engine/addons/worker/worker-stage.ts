import { TroupeError } from '../../../base/error.ts';
import { keyPart } from '../../../systems/page/keys.ts';
import { pointerPart } from '../../../systems/page/pointers.ts';
import { createStage, type StageOptions } from '../../facade/create-stage.ts';
import type { Stage } from '../../facade/stage.ts';
import { pageMotion } from '../../features/animation/index.ts';
import { pageLink } from '../../features/page/index.ts';
import { requireRecord } from '../../values/options.ts';
import { forecaster } from './forecast.ts';
import { type Endpoint, meet, type Offer, type PageMessage, type StageMessage } from './messages.ts';

/** What `createWorkerStage` takes: the options of `createStage`, but for the canvas, which the page sends. */
export interface WorkerStageOptions extends Omit<StageOptions, 'canvas'> {
  /** Where the page's `hostStage` speaks; the worker's global scope by default. Each stage needs a port of its own. */
  port?: Endpoint;
}

/** Gives a stage the page at the other end of the offer's port. */
function joinPage(stage: Stage, { port, size, features, reducedMotion, timeOrigin }: Offer): void {
  const { $world: world, $viewport: viewport } = stage;
  const link = world.resource(pageLink);
  const motion = Object.assign(world.resource(pageMotion), { matches: reducedMotion });
  const send = (message: StageMessage) => port.postMessage(message);
  const forecast = forecaster(stage, (expected) => send({ type: 'forecast', ...expected }));
  link.page = {
    features,
    use(part) {
      // The page starts the other parts at their first command.
      if (part === pointerPart || part === keyPart) send({ type: part === keyPart ? 'keys' : 'pointers' });
    },
    obey(command) {
      send(command);
      if (command.type === 'focus') forecast.tabs();
    },
    close() {
      send({ type: 'close' });
      port.close();
    },
  };
  let suggested: (number | undefined)[] = [];
  viewport.suggest = (width, height) => {
    if (width === suggested[0] && height === suggested[1]) return;
    suggested = [width, height];
    send({ type: 'suggest', width, height });
  };
  viewport.resize(size);
  port.onmessage = ({ data }: MessageEvent<PageMessage>) => {
    if (world.closed) return;
    if (data.type === 'close') stage.destroy();
    else if (data.type === 'resize') viewport.resize(data.size);
    else if (data.type === 'reduced-motion') motion.matches = data.reduced;
    else {
      if ('timeStamp' in data && data.timeStamp) data.timeStamp += timeOrigin - performance.timeOrigin;
      forecast.after(data, link.receive(data));
    }
  };
}

/** In a worker, makes a stage on the canvas that the page gives to `hostStage`. Either may be called first. */
export async function createWorkerStage(options: WorkerStageOptions = {}): Promise<Stage> {
  requireRecord(options as unknown, 'createWorkerStage');
  const { port, clock, signal, ...props } = options;
  if (!port && !('WorkerGlobalScope' in globalThis)) {
    throw new TroupeError('unsupported', 'createWorkerStage needs a worker or a port.');
  }
  const offer = (await meet(port ?? (globalThis as unknown as Endpoint), 'ready', 'offer', signal)) as Offer;
  const send = (message: StageMessage) => offer.port.postMessage(message);
  let stage: Stage | undefined;
  try {
    stage = await createStage({ canvas: offer.canvas, clock, signal });
    joinPage(stage, offer);
    stage.set(props);
  } catch (error) {
    const { code = 'load-failed', message } = Object(error) as TroupeError;
    send({ type: 'failed', code, message });
    stage?.destroy();
    throw error;
  }
  send({ type: 'started' });
  return stage;
}
