import { States, TransitionGroup } from '../../../features/animation/index.ts';
import { enumType, instanceType } from '../../../values/value-type.ts';
import { findAnimated, readEasing } from '../animated.ts';
import type { Definition } from '../definition.ts';
import type { Field } from '../field.ts';
import { acceptKeys, type ScriptTypes } from '../script-type.ts';
import { createTimed } from './timelines.ts';

/** One entry of a `ClutterState`'s `transitions`. */
interface StateChange {
  field: Field;
  /** Null stands for any state. */
  source: string | null;
  target: string;
  animator: TransitionGroup | undefined;
}

/** Reads an entry, and declares its states and its duration. */
function readChange(states: States, field: Field): StateChange {
  field.members('source target duration keys animator');
  // Clutter's manual writes any state as "*".
  const from = field.find('source')?.text ?? '*';
  const source = from === '*' ? null : from;
  const target = field.at('target').text;
  if (source !== null) states.define(source);
  states.define(target);
  const duration = field.find('duration');
  duration?.attempt(() => states.setTransition(source, target, { duration: duration.number() }));
  const animator = field.find('animator');
  return { field, source, target, animator: animator?.attempt(() => animator.as(animatorType)) };
}

const animatorType = instanceType(TransitionGroup, 'a ClutterAnimator');

function addKey(states: States, { source, target: state }: StateChange, key: Field): void {
  const [object, name, mode, value, before, after] = key.items(4, 6);
  const { target, read } = findAnimated(object, name);
  const options = { source, easing: readEasing(mode), preDelay: before?.number(), postDelay: after?.number() };
  states.define(state, target, read(value), options);
}

/** Makes a change of state play an animator from start to end, in the change's own duration. */
function addAnimator(states: States, { source, target }: StateChange, animator: TransitionGroup): void {
  // The change animates this property. It always reads as 0, so every change starts at the beginning.
  const playhead = {
    get progress() {
      return 0;
    },
    set progress(progress: number) {
      animator.seek(progress * animator.duration);
    },
  };
  states.define<typeof playhead>(target, playhead, { progress: 1 }, { source, easing: 'linear' });
  if (source !== null) states.$skipGeneralKeys(source, target);
}

/**
 * As in Clutter, an animator for one source replaces all the keys on the way from that source. An animator for any
 * source plays only if its state has no keys.
 */
function finishStates(definition: Definition, states: States): void {
  const { onCommit, onRelease } = definition.load;
  const changes = definition
    .list('transitions')
    .flatMap((field) => field.attempt(() => readChange(states, field)) ?? []);
  const animated = changes.filter(({ animator }) => animator);
  const statesWithKeys = new Set<string>();
  for (const change of changes) {
    const { field, source, target } = change;
    const isReplaced = source !== null && animated.some((other) => other.source === source && other.target === target);
    for (const key of field.list('keys')) {
      statesWithKeys.add(target);
      if (!isReplaced) key.attempt(() => addKey(states, change, key));
    }
  }
  for (const change of animated) {
    const { source, target, animator } = change;
    if (animator && (source !== null || !statesWithKeys.has(target))) addAnimator(states, change, animator);
  }
  onRelease.push(() => states.stop());
  const first = definition.find('state')?.as(enumType(states.names));
  if (first !== undefined) onCommit.push(() => states.go(first));
}

/** `ClutterState`. */
export const stateTypes: ScriptTypes = {
  ClutterState: {
    class: States,
    create: createTimed(States),
    keys: acceptKeys('transitions state'),
    finish: finishStates,
  },
};
