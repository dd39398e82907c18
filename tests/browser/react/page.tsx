// React as a test's page gets it.
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

/** Resolves once a condition holds. */
export async function until(condition: () => unknown): Promise<void> {
  for (const start = performance.now(); !condition(); await new Promise((resolve) => setTimeout(resolve, 5))) {
    if (performance.now() - start > 30_000) throw new Error(`It never came true that ${condition}`);
  }
}

/** A root on an empty page, whose `render` commits at once. */
export function openRoot(options = {}) {
  const container = document.createElement('div');
  document.body.replaceChildren(container);
  const root = createRoot(container, options);
  return { container, render: (element) => flushSync(() => root.render(element)), unmount: () => root.unmount() };
}

/** Mounts one of the manual's components until its stage has drawn. */
export async function showExample(App): Promise<void> {
  const { drawElements } = WebGL2RenderingContext.prototype;
  const root = openRoot();
  let drawn = false;
  WebGL2RenderingContext.prototype.drawElements = function (...values) {
    drawn ||= root.container.contains(this.canvas);
    drawElements.apply(this, values);
  };
  root.render(<App />);
  await until(() => drawn);
  await new Promise((resolve) => setTimeout(resolve, 50));
  WebGL2RenderingContext.prototype.drawElements = drawElements;
  root.unmount();
}
