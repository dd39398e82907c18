// Runs the example that the address names, as in `?example=layout-26`, with the `stage` or the `canvas` that it assumes.
import type { ComponentType } from 'react';
import { createStage } from 'troupe-engine';
import { report, reportConsole } from './report.ts';
import { measureScene, outlineIfBare } from './scene.ts';

const modules = import.meta.glob<{ default?: ComponentType }>('./generated/*.{ts,tsx}');
const query = new URLSearchParams(location.search);
const canvas = document.querySelector('canvas') as HTMLCanvasElement;

/** Ignores `focus()` until the reader has entered the example. Otherwise a dialog would take the focus and scroll the page. */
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
  const size = stage ? measureScene(stage) : { width: 0, height: 0 };
  report({ type: 'started', ...size, outlined: stage ? outlineIfBare(stage) : false });
}

reportConsole();
holdBackFocus();
run();
