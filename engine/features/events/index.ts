export {
  ActorEvent,
  type ActorFocusEvent,
  type ActorKeyEvent,
  type ActorPointerEvent,
  type ActorWheelEvent,
  dispatch,
  pathOf,
  Reach,
} from './event.ts';
export { addGrab, type Grabs, grabberOf } from './grabs.ts';
