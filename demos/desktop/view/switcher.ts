import { Actor, type ActorSignals, BindConstraint, Box, ClickAction, type Rect, SwipeAction } from 'troupe-engine';
import { coverPoses, overviewPoses, type Pose, poseOver } from '../rules/poses.ts';
import { Cover, timing } from './cover.ts';
import type { AppWindow } from './window.ts';

/** The ways to see the windows. */
export const views = ['Desktop', 'Overview', 'Cover flow'] as const;
type View = (typeof views)[number];

/** The wheel's travel from one cover to the next. */
const WHEEL_STEP = 100;

/** Where a window is on the desktop: in its own place, or in its icon. */
function restingPose(window: AppWindow): Pose {
  const shown = window.minimised ? (window.lamp.icon as Actor) : window;
  return poseOver(window, Box.toRect(Box.fromVertices(shown.stageVertices())));
}

/** The overview and the cover flow. The windows stay where they are, hidden, while clones of them fly about. */
export class Switcher extends Actor<ActorSignals & { 'view-changed': View }> {
  view: View = 'Desktop';
  private readonly veil: Actor;
  private readonly shelf: Actor;
  private readonly covers: Cover[];
  private chosen: number;

  /** `desk` holds the windows, and `area` gives the part of the stage that is free for them. */
  constructor(
    private readonly desk: Actor,
    windows: AppWindow[],
    private readonly area: () => Rect,
  ) {
    const fill = () => [new BindConstraint({ source: desk.stage, coordinate: 'size' })];
    super(desk.stage, { visible: false, constraints: fill() });
    this.veil = new Actor(this, { backgroundColor: '#120c34', opacity: 0, constraints: fill() });
    this.shelf = new Actor(this);
    this.covers = windows.map((window) => new Cover(this.shelf, window));
    this.chosen = windows.length >> 1;
    for (const [index, { picture, window }] of this.covers.entries()) {
      picture.addAction(new ClickAction()).on('clicked', () => {
        if (this.view === 'Cover flow' && index !== this.chosen) this.choose(index);
        else this.pick(window);
      });
    }
    this.listenForBrowsing();
  }

  /** Changes the view, also in the middle of another change. */
  show(view: View): void {
    if (view === this.view) return;
    if (!this.visible) for (const cover of this.covers) cover.moveTo(restingPose(cover.window), { atOnce: true });
    this.view = view;
    this.visible = true;
    this.desk.visible = false;
    this.arrange();
    const opacity = view === 'Desktop' ? 0 : 0.5;
    void this.veil.animate({ opacity }, timing).finished.then((completed) => {
      if (!completed || this.view !== 'Desktop') return;
      this.visible = false;
      this.desk.visible = true;
    });
    this.emit('view-changed', view);
  }

  /** Goes back to the desktop, with this window in front. */
  pick(window: AppWindow): void {
    window.present(0);
    this.show('Desktop');
  }

  /** Sends the covers to their places in the current view. */
  arrange(): void {
    const { covers, chosen, view } = this;
    const windows = covers.map(({ window }) => window);
    const flowing = view === 'Cover flow';
    const poses = {
      Desktop: () => windows.map(restingPose),
      Overview: () => overviewPoses(windows, this.area()),
      'Cover flow': () => coverPoses(windows, this.area(), chosen),
    }[view]();
    for (const [index, cover] of covers.entries()) {
      cover.moveTo(poses[index], { reflected: flowing, captioned: flowing ? index === chosen : view === 'Overview' });
    }
    const stack = this.desk.children;
    const height = (cover: Cover) =>
      flowing ? -Math.abs(covers.indexOf(cover) - chosen) : stack.indexOf(cover.window);
    this.shelf.sortChildren((a, b) => height(a as Cover) - height(b as Cover));
  }

  private choose(index: number): void {
    if (this.view !== 'Cover flow' || !this.covers[index]) return;
    this.chosen = index;
    this.arrange();
  }

  private listenForBrowsing(): void {
    const swipe = this.addAction(new SwipeAction({ axis: 'x' }));
    swipe.on('swipe', ({ direction }) => this.choose(this.chosen + (direction === 'left' ? 1 : -1)));
    let travel = 0;
    this.on('wheel', (event) => {
      event.preventDefault();
      travel += event.deltaX + event.deltaY;
      if (Math.abs(travel) < WHEEL_STEP) return;
      this.choose(this.chosen + Math.sign(travel));
      travel = 0;
    });
    this.stage.on('keydown', (event) => {
      if (event.key === 'Escape') this.show('Desktop');
      const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
      if (!step || this.view !== 'Cover flow') return;
      event.preventDefault();
      this.choose(this.chosen + step);
      this.covers[this.chosen].picture.focus();
    });
  }
}
