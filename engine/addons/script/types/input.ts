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
import { acceptKeys, type ScriptTypes, type Translation } from '../script-type.ts';
import { readClamped, readEnum } from '../values.ts';

/** Translates a number for which, in Clutter, a negative value means the default. */
const unlessNegative =
  (name: string): Translation =>
  (field) =>
    field.number() < 0 ? {} : { [name]: field.number() };

const threshold = unlessNegative('threshold');

/** Clutter writes the flags of a scroll mode as a number, or as words joined by `|`. */
const scrollMode: Translation = (field) => {
  const flags = typeof field.value === 'string' ? field.value.split('|') : [field.value];
  const modes = flags.map((flag) =>
    readEnum(field, 'scroll: none horizontally=horizontal vertically=vertical both', flag),
  );
  return { scrollMode: modes.reduce((a, b) => (a === 'none' || a === b ? b : b === 'none' ? a : 'both')) };
};

/** The actions, and the scroll actor. */
export const inputTypes: ScriptTypes = {
  ClutterGestureAction: {
    class: GestureAction,
    keys: {
      ...acceptKeys('actor threshold-trigger-edge'),
      'n-touch-points': 'points',
      'threshold-trigger-distance-x': threshold,
      'threshold-trigger-distance-y': threshold,
    },
  },
  ClutterClickAction: {
    class: ClickAction,
    keys: {
      ...acceptKeys('held pressed'),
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
    keys: {
      deceleration: (field) => ({ deceleration: readClamped(field, 0.01, 0.9999) }),
      interpolate: 'inertia',
      'pan-axis': ['axis', 'pan: axis-none=both x-axis=x y-axis=y axis-auto=auto'],
    },
  },
  ClutterDragAction: {
    class: DragAction,
    keys: {
      ...acceptKeys('drag-area-set'),
      'drag-area': 'area',
      'drag-axis': ['axis', 'drag: axis-none=both x-axis=x y-axis=y'],
      'drag-handle': 'handle',
      'x-drag-threshold': threshold,
      'y-drag-threshold': threshold,
    },
  },
  ClutterDropAction: { class: DropAction, keys: acceptKeys('actor') },
  ClutterScrollActor: { class: ScrollActor, keys: { 'scroll-mode': scrollMode } },
};
