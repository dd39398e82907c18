import { TroupeError } from '../../../base/error.ts';
import { keyboardPlugin } from '../../../systems/page/keyboard.ts';
import { pointerPlugin } from '../../../systems/page/pointers.ts';
import { createStage, type StageOptions } from '../../facade/create-stage.ts';
import type { Stage } from '../../facade/stage.ts';
import { pageMotion } from '../../features/animation/index.ts';
import { pageLink } from '../../features/page/index.ts';
import { requireRecord } from '../../values/options.ts';
import { type Endpoint, handshake, type PageMessage, type StageMessage, type StageSetup } from './messages.ts';
import { InputPredictor } from './prediction.ts';

/** What `createWorkerStage` takes: the options of `createStage`, except for the canvas, which the page sends. */
export interface WorkerStageOptions extends Omit<StageOptions, 'canvas' | 'gl' | 'passThrough' | 'offscreen'> {
  /**
   * The other end of the channel that the page gives to `hostStage`. Each stage needs a channel of its own.
   * @default the worker's global scope
   */
  port?: Endpoint;
}

/** Connects a stage to the page at the other end of the setup's port. */
function connectToPage(stage: Stage, { port, size, features, reducedMotion, timeOrigin }: StageSetup): void {
  const { $world: world, $viewport: viewport } = stage;
  const link = world.resource(pageLink);
  const motion = Object.assign(world.resource(pageMotion), { matches: reducedMotion });
  const send = (message: StageMessage) => port.postMessage(message);
  const predictor = new InputPredictor(stage, (prediction) => send({ type: 'prediction', ...prediction }));
  link.page = {
    features,
    use(plugin) {
      // The page starts every other plugin at its first command.
      if (plugin === pointerPlugin) send({ type: 'start-pointers' });
      if (plugin === keyboardPlugin) send({ type: 'start-keyboard' });
    },
    execute(command) {
      send(command);
      if (command.type === 'focus') predictor.followFocus();
    },
    close() {
      send({ type: 'close' });
      port.close();
    },
  };
  let lastSize: (number | undefined)[] = [];
  viewport.setIntrinsicSize = (width, height) => {
    if (width === lastSize[0] && height === lastSize[1]) return;
    lastSize = [width, height];
    send({ type: 'intrinsic-size', width, height });
  };
  viewport.resize(size);
  port.onmessage = ({ data }: MessageEvent<PageMessage>) => {
    if (world.closed) return;
    if (data.type === 'close') stage.destroy();
    else if (data.type === 'resize') viewport.resize(data.size);
    else if (data.type === 'reduced-motion') motion.matches = data.reduced;
    else {
      // The worker's clock starts later than the page's.
      if ('timeStamp' in data && data.timeStamp) data.timeStamp += timeOrigin - performance.timeOrigin;
      predictor.afterEvent(data, link.receive(data));
    }
  };
}

/**
 * In a worker, makes a stage on the canvas that the page gives to `hostStage`. Either function may be called first.
 * @example
 * const stage = await createWorkerStage({ backgroundColor: '#101418' });
 */
export async function createWorkerStage(options: WorkerStageOptions = {}): Promise<Stage> {
  requireRecord(options as unknown, 'createWorkerStage');
  const { port, clock, powerPreference, signal, ...props } = options;
  if (!port && !('WorkerGlobalScope' in globalThis)) {
    throw new TroupeError('unsupported', 'createWorkerStage needs a worker or a port.');
  }
  const setup = (await handshake(port ?? (globalThis as unknown as Endpoint), 'ready', 'setup', signal)) as StageSetup;
  const send = (message: StageMessage) => setup.port.postMessage(message);
  let stage: Stage | undefined;
  try {
    stage = await createStage({ canvas: setup.canvas, clock, powerPreference, signal });
    connectToPage(stage, setup);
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
