import { InputRecord } from "./types/input.js";
import { Endpoint } from "./types/messages.js";
interface HostOptions {
  signal?: AbortSignal;
  keeps?: (input: InputRecord) => boolean | undefined;
}
interface StageHost {
  destroy(): void;
}
declare function hostStage(canvas: HTMLCanvasElement, worker: Endpoint, options?: HostOptions): Promise<StageHost>;
export { type HostOptions, type StageHost, hostStage };