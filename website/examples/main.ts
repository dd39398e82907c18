// Runs the example that the address names, as in `?example=layout-26`, with the `stage` or the `canvas` that it assumes.
import type { ComponentType } from 'react';
import { Actor, createStage, ScrollActor, type Stage } from 'troupe-engine';
import type { Report } from './report.ts';

/** The pixels that are kept for shadows and outlines beyond the last actor. */
const MAX_MARGIN = 24;

const modules = import.meta.glob<{ default?: ComponentType }>('./generated/*.{ts,tsx}');
const query = new URLSearchParams(location.search);
const canvas = document.querySelector('canvas') as HTMLCanvasElement;

const report = (message: Report) => parent.postMessage(message, location.origin);

function describe(value: unknown): string {
  const isPlain = Array.isArray(value) || (value instanceof Object && value.constructor === Object);
  try {
    return isPlain ? JSON.stringify(value) : String(value);
  } catch {
    // It holds itself, as whatever holds an actor does.
    return String(value);
  }
}

function forwardConsole(): void {
  console.log = (...values) => report({ type: 'log', text: values.map(describe).join(' ') });
  addEventListener('error', ({ message }) => report({ type: 'error', text: message }));
  addEventListener('unhandledrejection', ({ reason }) => report({ type: 'error', text: String(reason) }));
}

/** An example that opens a dialog would take the reader's focus, and scroll the page. It may once the reader is in it. */
function holdBackFocus(): void {
  const { focus } = HTMLElement.prototype;
  let isTouched = false;
  addEventListener(
    'pointerdown',
    () => {
      isTouched = true;
    },
    { capture: true },
  );
  HTMLElement.prototype.focus = function (options) {
    if (isTouched || document.hasFocus()) focus.call(this, options);
  };
}

/** Whether an actor and its descendants are plain boxes that paint nothing, as those of an example of layout are. */
function isBare(actor: Actor): boolean {
  const isPlain = actor.constructor === Actor || actor.constructor === ScrollActor;
  const paints =
    actor.backgroundColor !== '#00000000' || actor.backgroundGradient || actor.content || actor.borderWidth;
  return isPlain && !paints && actor.children.every(isBare);
}

function outline(actor: Actor): void {
  for (const child of actor.children) {
    child.set({ borderWidth: 1, borderColor: '#31354f', backgroundColor: '#31354f18' });
    outline(child);
  }
}

function present(stage: Stage): Report {
  const outlined = stage.children.length > 0 && stage.children.every(isBare);
  if (outlined) outline(stage);
  const boxes = stage.children.map((child) => child.allocation);
  /** The room on an axis that holds the actors, with a margin after them if they have one before them. */
  const span = (start: 'x' | 'y', size: 'width' | 'height') =>
    Math.max(0, ...boxes.map((box) => box[start] + box[size])) +
    Math.max(0, Math.min(MAX_MARGIN, ...boxes.map((box) => box[start])));
  return { type: 'started', width: span('x', 'width'), height: span('y', 'height'), outlined };
}

async function mount(App: ComponentType): Promise<void> {
  const [{ createElement }, { createRoot }] = await Promise.all([import('react'), import('react-dom/client')]);
  canvas.remove();
  createRoot(document.body.appendChild(document.createElement('div'))).render(createElement(App));
}

async function run(): Promise<void> {
  const name = query.get('example');
  const load = modules[`./generated/${name}.ts`] ?? modules[`./generated/${name}.tsx`];
  if (!load) throw new Error(`There is no example "${name}".`);
  const backgroundColor = query.get('background');
  const stage = backgroundColor ? await createStage({ canvas, backgroundColor }) : undefined;
  Object.assign(window, { canvas, stage });
  const { default: App } = await load();
  if (App) await mount(App);
  report(stage ? present(stage) : { type: 'started', width: 0, height: 0, outlined: false });
}

forwardConsole();
holdBackFocus();
run();
