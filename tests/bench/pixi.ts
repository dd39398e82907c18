import { Container, Ticker, WebGLRenderer } from 'pixi.js';
import { palette } from '../../demos/shell/palette.ts';

/** Sets PixiJS up for speed, as a bare renderer with no ticker, no multisampling and no pointer events. */
export async function createPixi(canvas: HTMLCanvasElement) {
  const renderer = new WebGLRenderer();
  const { width, height } = canvas;
  await renderer.init({ canvas, width, height, background: palette.ink, antialias: false, skipExtensionImports: true });
  Ticker.system.stop();
  const stage = new Container();
  return { renderer, stage, render: () => renderer.render(stage) };
}
