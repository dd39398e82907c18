export type { AnimateOptions, AnimateProps, ObservedProps } from './animate.ts';
export { assignNow } from './drivers.ts';
export { type Easing, parseEasing } from './easing.ts';
export { settledValue } from './editing.ts';
export {
  type AnimationProps,
  animationProperties,
  changeProperty,
  type ImplicitTransition,
  restoreEasingState,
  saveEasingState,
} from './implicit.ts';
export type { Mix } from './mix.ts';
export { addTransition, getTransition, removeAllTransitions, removeTransition } from './named.ts';
export { Observable } from './observable.ts';
export { animate, registerMix } from './plain-target.ts';
export { type PlaybackProps, pageMotion, playbackProperties, prefersReducedMotion } from './playback.ts';
export { playerOf } from './player.ts';
export type { AnimationSignals, TransitionSignals } from './signals.ts';
export { type Spring, type SpringOptions, spring } from './spring.ts';
export { Interval, type IntervalProps } from './timelines/interval.ts';
export {
  type Keyframe,
  KeyframeTransition,
  type KeyframeTransitionProps,
  PropertyTransition,
  type PropertyTransitionProps,
} from './timelines/property-transition.ts';
export { type StateKeyOptions, States, type StatesProps, type StatesSignals } from './timelines/states.ts';
export { Timeline } from './timelines/timeline.ts';
export type { Marker, TimelineProps, TimelineSignals } from './timelines/timeline-props.ts';
export { type StepOptions, TransitionGroup } from './timelines/transition-group.ts';
export type { EasingState } from './timing.ts';
export { Transition } from './transition.ts';
