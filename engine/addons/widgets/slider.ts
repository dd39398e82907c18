import {
  Actor,
  type ActorKeyEvent,
  defineSignals,
  type Gesture,
  PanAction,
  TapAction,
  type World,
} from '../../index.ts';
import { blockStep, handleKeys, inlineStep, isGamepad, isRightToLeft } from './keys.ts';
import { type RangeProps, type RangeSignals, RangeWidget, snap } from './range.ts';
import { followValue } from './range-bar.ts';
import { stylePart } from './theme/part.ts';
import { control, flexBox, withDefaults } from './widget.ts';

/** A slider's signals. */
export type SliderSignals = RangeSignals & {
  /** The user has changed `value`, which this carries. */
  change: number;
};

/** Follows a mouse from its press, and a finger once it moves sideways, so that a finger can still scroll up and down. */
class SlideAction extends PanAction {
  readonly #follow: (gesture: Gesture) => void;

  constructor(follow: (gesture: Gesture) => void) {
    super({ axis: 'x' });
    this.#follow = follow;
  }

  protected override recognizes(gesture: Gesture): boolean {
    return gesture.event.pointerType !== 'touch' || super.recognizes(gesture);
  }

  protected override onBegin(gesture?: Gesture): void {
    if (gesture) this.#follow(gesture);
  }

  protected override onProgress(gesture: Gesture): void {
    this.#follow(gesture);
  }
}

/**
 * A thumb that the user moves along a track to choose a number.
 *
 * @example
 * const volume = new Slider(stage, { accessibleName: 'Volume', min: 0, max: 1, step: 0.05, value: 0.8 });
 * volume.on('change', (value) => console.log(value));
 */
export class Slider extends RangeWidget<SliderSignals> {
  /** @internal */
  static override $className = 'Slider';

  static {
    defineSignals(Slider, { change: ['changed', 'input', 'value-changed'] });
  }

  readonly #track = this.addInternalChild(new Actor(this, { ...flexBox(), placement: { grow: 1 } }));

  constructor(parent: Actor | World, props: RangeProps = {}) {
    super(parent, withDefaults('Slider', props, control('slider'), flexBox()));
    const source = { source: this };
    stylePart(this, 'slider', { given: props });
    stylePart(this.#track, 'sliderTrack', source);
    followValue(this, stylePart(new Actor(this.#track, flexBox()), 'sliderFill', source));
    // The thumb is centred on a point that follows the fill.
    const point = new Actor(this.#track, { width: 0, height: 0, ...flexBox({ justifyContent: 'center' }) });
    stylePart(new Actor(point, flexBox()), 'sliderThumb', source);
    this.addAction(new SlideAction((gesture) => this.#moveTo(gesture)));
    this.addAction(new TapAction()).on('tap', (gesture) => this.#moveTo(gesture));
    handleKeys(this, (event) => this.#onKey(event));
  }

  /** The least by which the user changes the value. */
  get #userStep(): number {
    const { min, max, step } = this;
    if (step || max <= min) return step;
    const isWhole = max - min > 1 && Number.isInteger(min) && Number.isInteger(max);
    return isWhole ? 1 : 10 ** Math.round(Math.log10((max - min) / 100));
  }

  /** Makes a change for the user. Returns whether the value has changed. */
  #choose(wanted: number): boolean {
    const { min, max, step } = this;
    const value = !step && wanted >= max ? Math.max(min, max) : snap(wanted, min, max, this.#userStep);
    if (value === this.value) return false;
    // The thumb must keep up with the pointer, whatever `transition` the slider has.
    this.saveEasingState({ duration: 0 });
    this.value = value;
    if (!this.destroyed) this.restoreEasingState();
    this.emit('change', value);
    return true;
  }

  #moveTo({ stageX, stageY }: Gesture): void {
    const { paddingLeft, paddingRight, allocation } = this.#track;
    const point = this.#track.stageToLocal(stageX, stageY);
    const length = allocation.width - paddingLeft - paddingRight;
    if (!point || length <= 0) return;
    const fromLeft = (point.x - paddingLeft) / length;
    this.#choose(this.min + (isRightToLeft(this) ? 1 - fromLeft : fromLeft) * (this.max - this.min));
  }

  #onKey(event: ActorKeyEvent): boolean {
    const { min, max, value } = this;
    const step = this.#userStep;
    const steps = inlineStep(event, this) || (isGamepad(event) ? 0 : -blockStep(event));
    // A gamepad leaves by up and down, and by a fresh push against an end.
    if (steps) return this.#choose(value + steps * step) || !isGamepad(event) || event.repeat;
    const page = Math.max(step, (max - min) / 10);
    const goals: Record<string, number> = { Home: min, End: max, PageUp: value + page, PageDown: value - page };
    if (!Object.hasOwn(goals, event.key)) return false;
    this.#choose(goals[event.key]);
    return true;
  }
}
