import { quote, TroupeError } from '../../../base/error.ts';
import type { World } from '../../../components/world/world.ts';
import type { Actor } from '../../facade/actor.ts';
import type { Stage } from '../../facade/stage.ts';
import { enableSystems } from '../../frame.ts';
import { checkKeys } from '../../values/options.ts';
import { createDetails } from './details.ts';
import { element } from './element.ts';
import { createOutline, startPicking } from './picker.ts';
import { style } from './style.ts';
import { createTimes } from './times.ts';
import { TreeView } from './tree-view.ts';

/** What `inspect` takes. */
export interface InspectorOptions {
  /** An element for the panel to fill. Without one, it floats in the window's top right corner. */
  container?: Element;
}

/** An open inspector. */
export interface Inspector {
  /** The actor whose properties it shows, if any. */
  selected: Actor | null;
  /** Closes the inspector. Destroying its stage does so too. */
  destroy(): void;
}

/** Milliseconds between refreshes. The panel has its own clock, so that it never asks the stage for a frame. */
const REFRESH_INTERVAL = 250;

class Panel implements Inspector {
  private readonly host = element('div');
  private readonly pickButton = element('button', { ariaPressed: 'false' }, 'Pick');
  private readonly details = createDetails();
  private readonly tree: TreeView;
  private readonly times;
  private readonly outline;
  private readonly timer = setInterval(() => this.refresh(), REFRESH_INTERVAL);
  private selection: Actor | null = null;
  private hovered: Actor | null = null;
  private stopPicking: (() => void) | undefined;
  private closed = false;

  constructor(
    private readonly stage: Stage,
    container: Element | undefined,
  ) {
    const { $world: world } = stage;
    const canvas = stage.canvas && 'style' in stage.canvas ? stage.canvas : null;
    this.tree = new TreeView(world, (actor) => {
      this.selected = actor;
    });
    this.times = createTimes(stage);
    this.outline = createOutline(stage, canvas);
    this.pickButton.disabled = !canvas;
    this.pickButton.onclick = () => this.pickOn(this.stopPicking ? null : canvas);
    const close = element('button', { ariaLabel: 'Close', onclick: this.destroy }, '×');
    const header = element('header', {}, element('b', {}, 'Inspector'), this.pickButton, close);
    const panel = element('section', { className: container ? 'panel' : 'panel floating', ariaLabel: 'Inspector' });
    panel.append(header, this.tree.root, this.details.root, this.times.root);
    const shadow = this.host.attachShadow({ mode: 'open' });
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(style);
    shadow.adoptedStyleSheets = [sheet];
    shadow.append(this.outline.root, panel);
    this.host.style.display = 'contents';
    (container ?? document.body).append(this.host);
    world.hooks.rearranged.add(this.tree.invalidate);
    world.hooks.closing.add(this.destroy);
    world.resource(outlineUpdaters).add(this.updateOutline);
    enableSystems(world, { refreshInspectors });
    this.refresh();
  }

  get selected(): Actor | null {
    return this.selection?.destroyed ? null : this.selection;
  }

  set selected(actor: Actor | null) {
    if (actor !== null && actor?.$world !== this.stage.$world) {
      throw new TroupeError(
        'invalid-value',
        `Inspector: selected must be an actor of its stage or null, not ${quote(actor)}.`,
      );
    }
    actor?.$liveEntity();
    this.selection = actor;
    if (this.closed) return;
    this.tree.reveal(actor);
    this.refresh();
  }

  readonly destroy = (): void => {
    const { hooks } = this.stage.$world;
    this.closed = true;
    clearInterval(this.timer);
    this.stopPicking?.();
    hooks.rearranged.delete(this.tree.invalidate);
    hooks.closing.delete(this.destroy);
    this.stage.$world.resource(outlineUpdaters).delete(this.updateOutline);
    this.host.remove();
  };

  private readonly updateOutline = (): void => this.outline.draw(this.hovered ?? this.selected);

  private refresh(): void {
    if (this.selection?.destroyed) this.selected = null;
    this.tree.draw();
    this.details.draw(this.selected);
    this.times.draw();
    this.updateOutline();
  }

  /** Starts to pick an actor on a canvas, or with null stops picking. */
  private pickOn(canvas: HTMLCanvasElement | null): void {
    const hover = (actor: Actor | null) => {
      this.hovered = actor;
      this.updateOutline();
    };
    const pick = (actor: Actor | null) => {
      this.pickOn(null);
      if (actor) this.selected = actor;
    };
    this.stopPicking?.();
    this.stopPicking = canvas ? startPicking(this.stage, canvas, hover, pick) : undefined;
    this.pickButton.ariaPressed = `${!!canvas}`;
    hover(null);
  }
}

/**
 * Opens a panel with a stage's tree, the selected actor's allocation and properties, and the time of each phase.
 * @example
 * const inspector = inspect(stage);
 * inspector.selected = stage.findByName('card');
 */
export function inspect(stage: Stage, options: InspectorOptions = {}): Inspector {
  if (typeof stage?.tick !== 'function') {
    throw new TroupeError('invalid-value', `inspect takes a stage, not ${quote(stage)}.`);
  }
  stage.$liveEntity();
  checkKeys(options, ['container'], 'inspect');
  if (typeof document === 'undefined') {
    throw new TroupeError('unsupported', 'inspect needs a document. Make the stage on the page to inspect it.');
  }
  const { container } = options;
  if (container !== undefined && !(container instanceof Element)) {
    throw new TroupeError('invalid-value', `inspect: container must be an element, not ${quote(container)}.`);
  }
  return new Panel(stage, container);
}

/** For each of a stage's open inspectors, the function that moves its outline to the selected actor. */
const outlineUpdaters = () => new Set<() => void>();

/** Keeps the inspectors' outlines on their actors while those move. */
function refreshInspectors(world: World): void {
  for (const update of world.resource(outlineUpdaters)) update();
}
