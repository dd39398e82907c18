// Runs the example that the address names, as in `?example=layout-26`, with the `stage` or the `canvas` that it assumes.
import type { ComponentType } from 'react';
import { type Actor, createStage, type Stage } from 'troupe-engine';
import type { Report } from './report.ts';

const modules = import.meta.glob<{ default?: ComponentType }>('./generated/*.{ts,tsx}');
const query = new URLSearchParams(location.search);
const canvas = document.querySelector('canvas') as HTMLCanvasElement;

const report = (message: Report) => parent.postMessage(message, location.origin);
const nextFrame = () => new Promise(requestAnimationFrame);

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

function outline(actor: Actor): void {
  for (const child of actor.children) {
    child.set({ borderWidth: 1, borderColor: '#31354f', backgroundColor: '#31354f18' });
    outline(child);
  }
}

async function present(stage: Stage): Promise<Report> {
  await nextFrame();
  await nextFrame();
  const outlined = stage.children.length > 0 && stage.stats.drawCalls === 0;
  if (outlined) outline(stage);
  const boxes = stage.children.map((child) => child.allocation);
  const width = Math.max(0, ...boxes.map((box) => box.x + box.width));
  const height = Math.max(0, ...boxes.map((box) => box.y + box.height));
  return { type: 'started', width, height, outlined };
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
  report(stage ? await present(stage) : { type: 'started', width: 0, height: 0, outlined: false });
}

forwardConsole();
holdBackFocus();
run();
