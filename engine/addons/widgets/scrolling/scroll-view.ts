import {
  Actor,
  type ActorProps,
  addSystem,
  defineProperties,
  enumType,
  ScrollActor,
  type ScrollActorProps,
  type ScrollActorSignals,
  type ValueType,
  type WithProps,
  type World,
} from '../../../index.ts';
import { isRightToLeft } from '../keys.ts';
import { stylePart } from '../theme/part.ts';
import { type ThemeProps, themeProperties, withDefaults } from '../widget.ts';
import { ViewAxis } from './axis.ts';
import { ScrollBar } from './scroll-bar.ts';
import { type SnapPoints, Snapping } from './snapping.ts';

interface OwnProps extends ThemeProps {
  /**
   * Whether a bar shows along each axis on which there is more to see. The bars lie over the content.
   * @default 'auto'
   */
  scrollBars: 'auto' | 'none';
  /**
   * Where the view comes to rest after the user has scrolled it: at every so many pixels, at the listed offsets, or
   * at the start of a child.
   * @default null
   */
  snap: SnapPoints;
}

/** What `new ScrollView` takes. */
export type ScrollViewProps = ActorProps & Partial<ScrollActorProps & OwnProps>;

/** A scroll view's signals. */
export type ScrollViewSignals = WithProps<OwnProps, ScrollActorSignals>;

const snapType: ValueType<SnapPoints> = {
  name: 'snap points',
  expects: "a number of pixels above 0, a list of offsets, 'children' or null",
  parse(value) {
    if (Array.isArray(value)) return [...value].every(Number.isFinite) ? Object.freeze([...value]) : undefined;
    const isInterval = Number.isFinite(value) && (value as number) > 0;
    return isInterval || value === 'children' || value === null ? (value as SnapPoints) : undefined;
  },
};

/** So many descendants are searched for one that takes the focus. */
const MAX_SEARCHED = 500;

/** Whether an actor has a visible descendant that takes the focus. */
export function hasFocusableDescendant(view: Actor): boolean {
  const queue = view.children;
  for (let at = 0; at < Math.min(queue.length, MAX_SEARCHED); at++) {
    if (!queue[at].visible) continue;
    if (queue[at].focusable) return true;
    if (queue.length < MAX_SEARCHED) queue.push(...queue[at].children.slice(0, MAX_SEARCHED));
  }
  return false;
}

export interface ScrollView<Signals extends ScrollViewSignals = ScrollViewSignals>
  extends ScrollActor<Signals>,
    OwnProps {}

/**
 * A `ScrollActor` with scroll bars, a bounce at its ends, and snap points.
 *
 * @example
 * const layout = new FlexLayout({ direction: 'column', gap: 8 });
 * const view = new ScrollView(stage, { width: 240, height: 200, scrollMode: 'vertical', layout, snap: 'children' });
 * for (let level = 1; level <= 20; level++) new Button(view, { text: `Level ${level}` });
 */
export class ScrollView<Signals extends ScrollViewSignals = ScrollViewSignals> extends ScrollActor<Signals> {
  /** @internal */
  static override $className = 'ScrollView';

  static {
    defineProperties<ScrollView>(ScrollView, {
      ...themeProperties((view) => #view in view),
      scrollBars: { type: enumType(['auto', 'none']), initial: 'auto', changed: (view) => view.queueRedraw() },
      snap: { type: snapType, initial: null },
    });
  }

  /** Itself, as the type that the code around it takes. The compiler cannot see that for every `Signals`. */
  readonly #view = this as unknown as ScrollActor;
  readonly #axes = [false, true].map((isVertical) => new ViewAxis(this.#view, isVertical));
  readonly #snapping = new Snapping(this.#view, this.#axes, () => this.snap);
  /** Holds the bars. It is moved against the scrolling, so that they stay where they are. */
  readonly #overlay = this.addInternalChild(
    new Actor(this.world, { ignoreLayout: true, width: 0, height: 0, zIndex: Number.MAX_SAFE_INTEGER }),
  );
  readonly #bars = this.#axes.map((axis) => new ScrollBar(this.#overlay, axis, () => this.#snapping.snap()));
  /** The ranges for which it was last decided whether the view is a tab stop. Undefined if its user decides that. */
  #focusRanges: string | undefined;

  /** Makes a view as the last child of `parent`. With `stage.world` in its place, it is outside the tree. */
  constructor(parent: Actor | World, props: ScrollViewProps = {}) {
    const defaults: ScrollViewProps = { role: 'group', bounce: true, focusRing: false };
    super(parent, withDefaults('ScrollView', props, defaults));
    stylePart(this.#view, 'scrollView', { given: props });
    if (props.focusable === undefined) this.#focusRanges = '';
    const chooseAgain = () => {
      if (this.#focusRanges) this.#focusRanges = '';
    };
    this.on('blur', chooseAgain);
    this.on('child-added', chooseAgain);
    const stop = addSystem(this.world, 'layout', (_, elapsed) => this.#update(elapsed));
    this.on('destroy', stop);
  }

  /** Takes the key focus, so that the arrows scroll it. Returns whether it has the focus. */
  override focus(): boolean {
    if (this.#focusRanges !== undefined) this.focusable = true;
    return super.focus();
  }

  /** Is called in each frame after layout, while the view shows, before the bars are placed. */
  protected updateContent(): void {}

  /** Whether there is something inside that takes the focus. The view is then no tab stop itself. */
  protected hasFocusableContent(): boolean {
    return hasFocusableDescendant(this.#view);
  }

  #update(elapsed: number): boolean {
    if (this.mapped) this.updateContent();
    if (this.destroyed || !this.mapped) return false;
    const ranges = this.#axes.map((axis) => axis.range);
    this.#placeBars(ranges);
    this.#chooseTabStop(ranges);
    return this.#snapping.advance(elapsed);
  }

  #placeBars(ranges: number[]): void {
    const [horizontal, vertical] = this.#bars;
    for (const [at, bar] of this.#bars.entries()) bar.visible = this.scrollBars === 'auto' && ranges[at] >= 0.5;
    const { width, height } = this.allocation;
    const shift = this.childTransform;
    this.#overlay.translationX = -(shift?.[12] ?? 0);
    this.#overlay.translationY = -(shift?.[13] ?? 0);
    const atLeft = isRightToLeft(this.#view);
    vertical.place(atLeft ? 0 : width - vertical.thickness, 0, Math.max(0, height - horizontal.thickness));
    horizontal.place(
      atLeft ? vertical.thickness : 0,
      height - horizontal.thickness,
      Math.max(0, width - vertical.thickness),
    );
  }

  /** As in a browser, the view is a tab stop if it scrolls and the keyboard has no other way to scroll it. */
  #chooseTabStop(ranges: number[]): void {
    if (this.#focusRanges === undefined || this.#focusRanges === `${ranges}` || this.stage.keyFocus === this.#view)
      return;
    this.#focusRanges = `${ranges}`;
    this.focusable = ranges.some((range) => range > 0) && !this.hasFocusableContent();
  }
}
