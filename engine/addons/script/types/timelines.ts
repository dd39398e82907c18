import { Interval, KeyframeTransition, PropertyTransition, Timeline } from '../../../features/animation/index.ts';
import { colorType } from '../../../values/color.ts';
import { booleanType, instanceType } from '../../../values/value-type.ts';
import { anyActorProperty, findAnimated, readEasing, readKeys } from '../animated.ts';
import type { Definition } from '../definition.ts';
import type { Field } from '../field.ts';
import { accepted, type Props, type ScriptTypes, type Translation } from '../script-type.ts';
import { findHandler } from '../signals.ts';

const timelineType = instanceType(Timeline, 'a timeline');
const easing: Translation = (field) => ({ easing: readEasing(field) });
const target: Translation = (field) => ({ target: field.definition.object });

/** Makes an object with what Clutter's timelines have unless told otherwise. */
export const timed =
  (Class: new (props: object) => object, duration = 1000) =>
  ({ load }: Definition): object =>
    new Class({ stage: load.stage, duration, easing: 'linear' });

/** Gives a timeline the timing of the one that a field names, and has it go wherever that goes. */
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
  field.load.releases.push(moved, stopped);
}

function finishTimeline(definition: Definition, timeline: Timeline): void {
  definition.load.releases.push(() => timeline.stop());
  for (const marker of definition.listed('markers')) {
    marker.members('name time progress');
    const progress = marker.find('progress')?.number();
    const at = progress === undefined ? marker.at('time').number() : { progress };
    marker.guard(() => timeline.addMarker(marker.at('name').text, at));
  }
}

function finishInterval(definition: Definition): void {
  const type = definition.find('value-type')?.text ?? '';
  const read = (end?: Field) => {
    if (type === 'ClutterColor') return end?.as(colorType);
    return /^g(u?(int|char|long)|float|double)/.test(type) ? end?.number() : end?.value;
  };
  definition.set({ from: read(definition.find('initial')), to: read(definition.find('final')) });
}

/** Gives a transition its interval and keyframes in the API's terms. An interval that needs no change is shared. */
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

/** The keys of Clutter's older animation classes. */
const olderKeys = { ...accepted('timeline alpha'), mode: easing };

/** Timelines, intervals and transitions. */
export const timelineTypes: ScriptTypes = {
  ClutterTimeline: {
    class: Timeline,
    create: timed(Timeline),
    keys: {
      ...accepted('markers'),
      direction: ['direction', 'timeline: forward backward'],
      loop: (field) => ({ repeat: field.as(booleanType) ? Infinity : 0 }),
      'repeat-count': (field) => ({ repeat: field.value === -1 ? Infinity : field.number() }),
      'progress-mode': easing,
      easing,
    },
    finish: finishTimeline,
  },
  ClutterInterval: { class: Interval, keys: accepted('value-type initial final'), finish: finishInterval },
  ClutterPropertyTransition: {
    class: PropertyTransition,
    create: timed(PropertyTransition),
    keys: { ...accepted('property-name'), animatable: target },
    finish: finishTransition,
  },
  ClutterKeyframeTransition: {
    class: KeyframeTransition,
    create: timed(KeyframeTransition),
    keys: accepted('key-frames'),
  },
  ClutterAlpha: {
    create: timed(Timeline),
    keys: { ...olderKeys, function: (field) => ({ easing: findHandler(field) }) },
    finish: (definition, alpha: Timeline) => followTimeline(alpha, definition.find('timeline')),
  },
  ClutterAnimation: {
    create: timed(PropertyTransition),
    keys: { ...olderKeys, object: target },
    finish(definition, animation: PropertyTransition) {
      const alpha = definition.find('alpha');
      definition.set({ easing: alpha?.as(timelineType).easing });
      const leader = alpha?.definition.find('timeline') ?? definition.find('timeline');
      followTimeline(animation, leader, () => animation.$endValues());
    },
  },
};
