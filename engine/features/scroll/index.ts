export { listenForScrollInput, ScrollPan } from './input.ts';
export { type ScrollActorProps, Scroller, scrollProperties } from './scroller.ts';
