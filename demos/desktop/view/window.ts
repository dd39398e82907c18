import {
  Actor,
  type ActorSignals,
  ClickAction,
  DragAction,
  MagicLamp,
  type Point,
  type Rect,
  Shape,
  Text,
  Wobbly,
} from 'troupe-engine';
import { fonts, palette } from '../../shell/index.ts';
import type { App } from '../apps/app.ts';
import { glyph, still } from '../art/drawing.ts';

const TITLE_HEIGHT = 40;

/** An application in a frame, which wobbles when it is dragged and pours into its icon. */
export class AppWindow extends Actor<ActorSignals & { 'minimised-changed': boolean }> {
  /** What is seen of it, without its shadow and its surfaces. Clones show this. */
  readonly face: Actor;
  readonly wobbly = this.addEffect(new Wobbly());
  readonly lamp = this.addEffect(new MagicLamp());
  /** How long it takes to pour. */
  pourDuration = 600;
  minimised = false;
  private readonly drag = new DragAction({ handle: this, threshold: 2 });
  private home: Point;

  constructor(
    parent: Actor,
    readonly app: App,
  ) {
    const size = { width: app.size.width, height: app.size.height + TITLE_HEIGHT };
    super(parent, { ...size, reactive: true, role: 'group', accessibleName: `${app.title} window` });
    this.home = app.home;
    new Actor(this, { ...size, ...still, cornerRadius: 14, boxShadow: '0 10px 22px #05030fb0' });
    const frame = { backgroundColor: palette.surface, borderColor: '#454a6e', borderWidth: 1, cornerRadius: 14 };
    this.face = new Actor(this, { ...size, ...frame });
    this.addTitleBar();
    app.build(new Actor(this.face, { y: TITLE_HEIGHT, ...app.size }));
    this.on('pointerdown', () => this.raise(), { capture: true });
  }

  /** Keeps it inside `area`, at the same share of the way across and down. */
  confine({ x, y, width, height }: Rect): void {
    const area = { x, y, width: Math.max(0, width - this.width), height: Math.max(0, height - this.height) };
    this.drag.area = area;
    this.wobbly.enabled = false;
    // Windows that nearly fill the width are centred, so that they line up.
    const across = area.width < 40 ? 0.5 : this.home.x;
    this.set({ x: Math.round(x + across * area.width), y: Math.round(y + this.home.y * area.height) });
    this.wobbly.enabled = true;
  }

  /** Pours it into its icon. */
  minimise(duration = this.pourDuration): void {
    if (this.minimised) return;
    this.minimised = true;
    this.lamp.close({ duration });
    this.emit('minimised-changed', true);
  }

  /** Brings it to the front, and out of its icon if it is there. */
  present(duration = this.pourDuration): void {
    this.raise();
    if (!this.minimised) return;
    this.minimised = false;
    this.lamp.open({ duration });
    this.emit('minimised-changed', false);
  }

  private addTitleBar(): void {
    const { title, icon } = this.app;
    const height = TITLE_HEIGHT;
    const bar = new Actor(this.face, { width: this.width - height, height, cursor: 'grab', actions: [this.drag] });
    new Actor(bar, { x: 16, y: 15, width: 10, height: 10, cornerRadius: 5, backgroundColor: icon.colors[0] });
    new Text(bar, { x: 34, y: 11, text: title, font: `600 13px ${fonts.body}`, color: palette.text });
    this.drag.on('drag-begin', ({ pressX, pressY }) => this.wobbly.grab(pressX, pressY));
    this.drag.on('drag-end', () => {
      this.wobbly.release();
      const { x, y, width, height } = this.drag.area as Rect;
      this.home = { x: (this.x - x) / (width || 1), y: (this.y - y) / (height || 1) };
    });

    const control = { role: 'button', accessibleName: `Minimise ${title}`, cursor: 'pointer' };
    const button = new Actor(this.face, { x: this.width - height, width: height, height, ...control });
    const round = { width: 22, height: 22, cornerRadius: 11, backgroundColor: palette.line };
    new Shape(button, {
      x: 8,
      y: 9,
      ...round,
      ...glyph,
      path: 'M32 43L50 61L68 43',
      stroke: palette.text,
      transition: { duration: 250 },
      styles: { source: button, hovered: { backgroundColor: icon.colors[1] } },
    });
    button.addAction(new ClickAction()).on('clicked', () => this.minimise());
  }
}
