export {
  ActorEvent,
  type ActorFocusEvent,
  type ActorKeyEvent,
  type ActorPointerEvent,
  type ActorWheelEvent,
  dispatch,
  type Propagation,
  pathOf,
} from './event.ts';
export { Grabs } from './grabs.ts';
