import {
  Actor,
  BinLayout,
  createStage,
  FlowLayout,
  ImageContent,
  ScrollActor,
  setPaintOverlay,
  Text,
} from 'troupe-engine';
import { createShell, element, fonts, palette } from '../shell/index.ts';
import { compositing } from './compositing.ts';
import { FIGURE } from './exhibit.ts';
import { images } from './images.ts';
import { lettering } from './lettering.ts';

const PADDING = 10;
const CAPTION = 28;
const topics = { 'Shapes, images and canvases': images, 'Clips, clones and effects': compositing, Text: lettering };

const { canvas, panel } = createShell();
const stage = await createStage({ canvas, backgroundColor: palette.ink, layout: new BinLayout() });
const dusk = new ImageContent({ source: new URL('./dusk.svg', import.meta.url), density: 2 });
let gallery: ScrollActor | undefined;

function show(topic: string): void {
  gallery?.destroy();
  gallery = new ScrollActor(stage, { scrollMode: 'vertical', layout: new BinLayout(), xExpand: true, yExpand: true });
  const layout = new FlowLayout({ columnSpacing: 12, rowSpacing: 12 });
  const wall = new Actor(gallery, { layout, margin: 16, xExpand: true, yAlign: 'start' });
  const chosen = Object.entries(topics).filter(([name]) => topic === 'Everything' || name === topic);
  for (const [text, build] of chosen.flatMap(([, exhibits]) => Object.entries(exhibits))) {
    const [width, height] = [FIGURE.width + 2 * PADDING, FIGURE.height + CAPTION + 2 * PADDING];
    const tile = new Actor(wall, {
      width,
      height,
      xAlign: 'center',
      cornerRadius: 12,
      backgroundColor: palette.surface,
    });
    const caption = { text, font: `600 12px ${fonts.body}`, color: palette.text, ellipsize: 'end' } as const;
    new Text(tile, { ...caption, x: PADDING, y: PADDING, width: FIGURE.width });
    build(new Actor(tile, { ...FIGURE, x: PADDING, y: PADDING + CAPTION }), dusk);
  }
}

function loseContext(): void {
  const extension = canvas.getContext('webgl2')?.getExtension('WEBGL_lose_context');
  extension?.loseContext();
  setTimeout(() => extension?.restoreContext(), 700);
}

function savePicture(): void {
  const { data, width, height } = stage.readPixels();
  const copy = element('canvas', { width, height });
  copy.getContext('2d')?.putImageData(new ImageData(data, width, height), 0, 0);
  element('a', { href: copy.toDataURL(), download: 'painting.png' }).click();
}

show(panel.select('Show', ['Everything', ...Object.keys(topics)], show).value);

panel.heading('Debugging');
const overlay = () => setPaintOverlay(stage, { volumes: volumes.value, damage: damage.value });
const volumes = panel.toggle('Paint volumes', false, overlay);
const damage = panel.toggle('Damage', false, overlay);
panel.button('Lose the WebGL context', loseContext);
panel.button('Save the pixels', savePicture);

panel.heading('Last frame');
const drawCalls = panel.readout('Draw calls');
const uploaded = panel.readout('Uploaded');
setInterval(() => {
  const { stats } = stage;
  drawCalls.textContent = String(stats.drawCalls);
  uploaded.textContent = `${Math.round(stats.uploadedBytes / 1000)} kB`;
}, 500);
