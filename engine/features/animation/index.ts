export type { AnimateOptions, AnimateProps, ObservedProps } from './animate.ts';
export { assignNow } from './drivers.ts';
export { type Easing, parseEasing } from './easing.ts';
export {
  type AnimationProps,
  animationProperties,
  changeProperty,
  type ImplicitTransition,
  restoreEasingState,
  saveEasingState,
} from './implicit.ts';
export { Interval, type IntervalProps } from './interval.ts';
export type { Mix } from './mix.ts';
export { addTransition, getTransition, removeAllTransitions, removeTransition } from './named.ts';
export { Observable } from './observable.ts';
export { animate, registerMix } from './plain-target.ts';
export { type PlaybackProps, pageMotion, playbackProperties } from './playback.ts';
export {
  type Keyframe,
  KeyframeTransition,
  type KeyframeTransitionProps,
  PropertyTransition,
  type PropertyTransitionProps,
} from './property-transition.ts';
export type { AnimationSignals, TransitionSignals } from './signals.ts';
export { type Spring, type SpringOptions, spring } from './spring.ts';
export { type StateKeyOptions, States, type StatesProps, type StatesSignals } from './states.ts';
export { Timeline } from './timeline.ts';
export type { Marker, TimelineProps, TimelineSignals } from './timeline-props.ts';
export type { EasingState } from './timing.ts';
export { Transition } from './transition.ts';
export { type StepOptions, TransitionGroup } from './transition-group.ts';
