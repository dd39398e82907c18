import { Actor, Stage } from "./types/actor.js";
interface InspectorOptions {
  container?: Element;
}
interface Inspector {
  selected: Actor | null;
  destroy(): void;
}
declare function inspect(stage: Stage, options?: InspectorOptions): Inspector;
export { type Inspector, type InspectorOptions, inspect };