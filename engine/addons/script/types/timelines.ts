import { Interval, KeyframeTransition, PropertyTransition, Timeline } from '../../../features/animation/index.ts';
import { colorType } from '../../../values/color.ts';
import { booleanType, instanceType } from '../../../values/value-type.ts';
import { anyActorProperty, findAnimated, readEasing, readKeys } from '../animated.ts';
import type { Definition } from '../definition.ts';
import type { Field } from '../field.ts';
import { acceptKeys, type Props, type ScriptTypes, type Translation } from '../script-type.ts';
import { findHandler } from '../signals.ts';
import { readClamped } from '../values.ts';

const timelineType = instanceType(Timeline, 'a timeline');
const easing: Translation = (field) => ({ easing: readEasing(field) });
const target: Translation = (field) => ({ target: field.definition.object });

/** Makes a `create` function for a timed class, which gives it Clutter's default duration and linear easing. */
export const createTimed =
  (Class: new (props: object) => object, duration = 1000) =>
  ({ load }: Definition): object =>
    new Class({ stage: load.stage, duration, easing: 'linear' });

/**
 * Gives `follower` the timing of the timeline that a field refers to, and keeps it at that timeline's position. It does
 * not move while `ready` returns a falsy value.
 */
export function followTimeline(follower: Timeline, field: Field | undefined, ready = (): unknown => true): void {
  if (!field) return;
  const leader = field.as(timelineType);
  const { duration, delay, repeat, autoReverse } = leader;
  follower.set({ duration, delay, repeat, autoReverse });
  const moved = leader.on('new-frame', (elapsed) => {
    const { lap, autoReverse, duration } = leader;
    const played = lap + ((autoReverse && lap % 2 ? duration - elapsed : elapsed) / duration || 0);
    if (ready()) follower.seek(played * follower.duration);
  });
  const stopped = leader.on('stopped', (finished) => (finished ? follower.finish() : follower.stop()));
  field.load.onRelease.push(moved, stopped);
}

function addMarker(timeline: Timeline, marker: Field): void {
  marker.members('name time progress');
  const progress = marker.find('progress');
  const at = progress ? { progress: readClamped(progress, 0, 1) } : marker.at('time').number();
  // Clutter accepts a marker after the end, and never reaches it.
  if (typeof at !== 'number' || at <= timeline.duration) timeline.addMarker(marker.at('name').text, at);
}

function finishTimeline(definition: Definition, timeline: Timeline): void {
  definition.load.onRelease.push(() => timeline.stop());
  for (const marker of definition.list('markers')) marker.attempt(() => addMarker(timeline, marker));
}

function finishInterval(definition: Definition): void {
  const type = definition.find('value-type')?.text ?? '';
  const read = (end?: Field) => {
    if (type === 'ClutterColor') return end?.as(colorType);
    return /^g(u?(int|char|long)|float|double)/.test(type) ? end?.number() : end?.value;
  };
  definition.set({ from: read(definition.find('initial')), to: read(definition.find('final')) });
}

/**
 * Converts a transition's interval and keyframes to the API's values. An interval that needs no conversion stays
 * shared.
 */
function finishTransition(definition: Definition, transition: PropertyTransition): void {
  const [name, object, keyed] = ['property-name', 'animatable', 'key-frames'].map((key) => definition.find(key));
  if (!name) return;
  const { target, property, read } = object ? findAnimated(object, name) : anyActorProperty(definition, name);
  const ends = ['initial', 'final'].map((key) => definition.find('interval')?.definition.find(key));
  const [from, to] = ends.map((end) => end && read(end));
  const keys = keyed ? readKeys(keyed, read) : [];
  const [first = property, second] = Object.keys(to ?? from ?? keys[0]?.value ?? {});
  const unwrap = (values?: Props) => (second ? values : values?.[first]);
  const shared = unwrap(from) === ends[0]?.value && unwrap(to) === ends[1]?.value;
  definition.set({
    target,
    propertyName: second ? '' : first,
    interval: shared ? undefined : new Interval({ from: unwrap(from), to: unwrap(to) }),
    ...(keyed && { keyframes: keys.map((key) => ({ ...key, value: unwrap(key.value) })) }),
  });
  if (transition.target && transition.$endValues()) transition.$buildTracks(transition.$context());
}

/** The keys of `ClutterAlpha` and `ClutterAnimation`. */
const deprecatedKeys = { ...acceptKeys('timeline alpha'), mode: easing };

/** Timelines, intervals and transitions. */
export const timelineTypes: ScriptTypes = {
  ClutterTimeline: {
    class: Timeline,
    create: createTimed(Timeline),
    keys: {
      ...acceptKeys('markers'),
      direction: ['direction', 'timeline: forward backward'],
      loop: (field) => ({ repeat: field.as(booleanType) ? Infinity : 0 }),
      'repeat-count': (field) => ({
        repeat: field.value === -1 || field.value === Infinity ? Infinity : field.number(),
      }),
      'progress-mode': easing,
      easing,
    },
    finish: finishTimeline,
  },
  ClutterInterval: { class: Interval, keys: acceptKeys('value-type initial final'), finish: finishInterval },
  ClutterPropertyTransition: {
    class: PropertyTransition,
    create: createTimed(PropertyTransition),
    keys: { ...acceptKeys('property-name'), animatable: target },
    finish: finishTransition,
  },
  ClutterKeyframeTransition: {
    class: KeyframeTransition,
    create: createTimed(KeyframeTransition),
    keys: acceptKeys('key-frames'),
  },
  ClutterAlpha: {
    create: createTimed(Timeline),
    keys: { ...deprecatedKeys, function: (field) => ({ easing: findHandler(field) }) },
    finish: (definition, alpha: Timeline) => followTimeline(alpha, definition.find('timeline')),
  },
  ClutterAnimation: {
    create: createTimed(PropertyTransition),
    keys: { ...deprecatedKeys, object: target },
    finish(definition, animation: PropertyTransition) {
      const alpha = definition.find('alpha');
      definition.set({ easing: alpha?.as(timelineType).easing });
      const leader = alpha?.definition.find('timeline') ?? definition.find('timeline');
      followTimeline(animation, leader, () => animation.$endValues());
    },
  },
};
