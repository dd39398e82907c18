// @pixi/react at its best: a row is a tinted sprite and a BitmapText with a shared style, and no events are set up.
import { createRoot, extend } from '@pixi/react';
import { BitmapFont, BitmapText, Container, Sprite, TextStyle, Texture, Ticker } from 'pixi.js';
import { palette } from '../../../../demos/shell/palette.ts';
// The package exports no way to commit at once.
import { reconciler } from '../../../../node_modules/@pixi/react/lib/core/reconciler.mjs';
import { box, font, type Operation, play } from './rows.ts';

export default async function create(operation: Operation, canvas: HTMLCanvasElement) {
  extend({ BitmapText, Container, Sprite });
  const look = { fontFamily: font.family, fontSize: font.size, fill: font.color };
  BitmapFont.install({ name: 'label', style: look, chars: [['0', '9']] });
  const style = new TextStyle({ ...look, fontFamily: 'label' });
  const { width, height } = canvas;
  let app = null;
  return play(operation, {
    Row: ({ x, y, label }) => (
      <pixiContainer x={x} y={y}>
        <pixiSprite texture={Texture.WHITE} width={box.width} height={box.height} tint={box.color} />
        <pixiBitmapText x={4} text={label} style={style} />
      </pixiContainer>
    ),
    async mount(element) {
      const options = { background: palette.ink, antialias: false, autoStart: false, skipExtensionImports: true };
      app = await createRoot(canvas).render(element, { width, height, preference: 'webgl', ...options });
      Ticker.system.stop();
    },
    flushSync: (update) => reconciler.flushSyncFromReconciler(update),
    draw: () => app.render(),
    read: () => app.stage.children.map(({ x, y, children }) => ({ x, y, label: children[1].text })),
  });
}
