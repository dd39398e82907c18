import { ScrollActor } from '../../../facade/scroll-actor.ts';
import {
  ClickAction,
  DragAction,
  DropAction,
  GestureAction,
  PanAction,
  RotateAction,
  SwipeAction,
  TapAction,
  ZoomAction,
} from '../../../features/actions/index.ts';
import { accepted, type ScriptTypes, type Translation } from '../script-type.ts';
import { choose } from '../values.ts';

/** A number that a negative value leaves at its default. */
const unlessNegative =
  (name: string): Translation =>
  (field) =>
    field.number() < 0 ? {} : { [name]: field.number() };

const threshold = unlessNegative('threshold');

/** Clutter writes the flags of a scroll mode as a number, or as words joined by `|`. */
const scrollMode: Translation = (field) => {
  const flags = typeof field.value === 'string' ? field.value.split('|') : [field.value];
  const modes = flags.map((flag) =>
    choose(field, 'scroll: none horizontally=horizontal vertically=vertical both', flag),
  );
  return { scrollMode: modes.reduce((a, b) => (a === 'none' || a === b ? b : b === 'none' ? a : 'both')) };
};

/** The actions, and the scroll actor. */
export const inputTypes: ScriptTypes = {
  ClutterGestureAction: {
    class: GestureAction,
    keys: {
      ...accepted('actor threshold-trigger-edge'),
      'n-touch-points': 'points',
      'threshold-trigger-distance-x': threshold,
      'threshold-trigger-distance-y': threshold,
    },
  },
  ClutterClickAction: {
    class: ClickAction,
    keys: {
      ...accepted('held pressed'),
      'long-press-duration': unlessNegative('longPressDuration'),
      'long-press-threshold': threshold,
    },
  },
  ClutterTapAction: { class: TapAction },
  ClutterSwipeAction: { class: SwipeAction, signals: { swept: 'swipe' } },
  ClutterRotateAction: { class: RotateAction },
  ClutterZoomAction: { class: ZoomAction, keys: { 'zoom-axis': ['axis', 'zoom: x-axis=x y-axis=y both'] } },
  ClutterPanAction: {
    class: PanAction,
    keys: { interpolate: 'inertia', 'pan-axis': ['axis', 'pan: axis-none=both x-axis=x y-axis=y axis-auto=auto'] },
  },
  ClutterDragAction: {
    class: DragAction,
    keys: {
      ...accepted('drag-area-set'),
      'drag-area': 'area',
      'drag-axis': ['axis', 'drag: axis-none=both x-axis=x y-axis=y'],
      'drag-handle': 'handle',
      'x-drag-threshold': threshold,
      'y-drag-threshold': threshold,
    },
  },
  ClutterDropAction: { class: DropAction, keys: accepted('actor') },
  ClutterScrollActor: { class: ScrollActor, keys: { 'scroll-mode': scrollMode } },
};
