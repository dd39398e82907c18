import {
  Actor,
  CanvasContent,
  Ellipse,
  Flipbook,
  ImageContent,
  type ImageContentProps,
  Shape,
  SpriteSheet,
  Text,
} from 'troupe-engine';
import { jewels, palette } from '../shell/index.ts';
import { columns, type Exhibits, FIGURE, smallPrint, spin, sway } from './exhibit.ts';

/** An image drawn once with the 2D API. */
function sketch(width: number, height: number, draw: (context: OffscreenCanvasRenderingContext2D) => void) {
  const source = new OffscreenCanvas(width, height);
  draw(source.getContext('2d') as OffscreenCanvasRenderingContext2D);
  return new ImageContent({ source });
}

/** Eight pixels by eight, as RGB bytes. */
function plaid() {
  const data = Uint8Array.from({ length: 8 * 8 * 3 }, (_, byte) => {
    const [x, y] = [Math.floor(byte / 3) % 8, Math.floor(byte / 24)];
    return [32 * x, 32 * y, (x + y) % 2 ? 255 : 120][byte % 3];
  });
  return new ImageContent({ source: { data, width: 8, height: 8, format: 'rgb' } });
}

const fitted = (source: ImageContent, props: ImageContentProps) => ({
  content: new ImageContent({ source, ...props }),
  backgroundColor: palette.raised,
  cornerRadius: 8,
});

const square = { y: 22, height: 56 };

/** Shapes, images and canvases. */
export const images: Exhibits = {
  'Corners and borders'(figure) {
    const look = (index: number) => ({
      height: 56,
      y: 22,
      pivot: [0.5, 0.5] as const,
      backgroundColor: jewels[index],
      borderColor: palette.text,
      borderWidth: 3,
      cornerRadius: 10,
    });
    const [round, turned, tilted] = columns(figure, {
      radius: look(1),
      turned: { ...look(2), scale: 0.8 },
      'in 3D': look(3),
    });
    round.animate({ cornerRadius: 28 }, sway());
    turned.animate({ rotation: 360 }, spin());
    tilted.animate({ rotationY: 60, rotationX: 30 }, sway());
  },

  'Shadows, rings and masks'(figure, dusk) {
    const [glowing, cooling, masked] = columns(figure, {
      shadow: { ...square, cornerRadius: [20, 4], backgroundGradient: `linear-gradient(${jewels[2]}, ${jewels[4]})` },
      ring: square,
      mask: { ...square, content: dusk },
    });
    glowing.animate({ boxShadow: `0 0 14px 2px ${palette.turquoise}` }, sway());
    const ring = new Ellipse(cooling, {
      width: 56,
      height: 56,
      stroke: palette.ruby,
      strokeWidth: 6,
      lineCap: 'round',
    });
    ring.animate({ sweep: [20, 340] }, sway());
    masked.mask = new Shape(masked, { path: 'M28 0L36 20L56 28L36 36L28 56L20 36L0 28L20 20Z', fill: 'white' });
  },

  Gravity(figure, dusk) {
    const fit = (gravity: ImageContentProps['gravity']) => fitted(dusk, { gravity });
    columns(figure, { fill: fit('fill'), contain: fit('contain'), cover: fit('cover') });
  },

  'Aspect ratio from a width'(figure, dusk) {
    new Actor(figure, { ...fitted(dusk, { keepAspectRatio: true }), width: 192 }).animate({ width: 80 }, sway(3000));
  },

  'Raw bytes, and tiling'(figure) {
    const source = plaid();
    columns(figure, {
      linear: fitted(source, {}),
      nearest: fitted(source, { magFilter: 'nearest' }),
      tiled: fitted(source, { repeat: 'both', magFilter: 'nearest', density: 0.5 }),
    });
  },

  'Filters for shrinking'(figure) {
    const rings = sketch(512, 512, (context) => {
      context.strokeStyle = palette.text;
      context.lineWidth = 3;
      for (let radius = 8; radius < 256; radius += 8) {
        context.beginPath();
        context.arc(256, 256, radius, 0, 2 * Math.PI);
        context.stroke();
      }
    });
    const shrunk = (minFilter: ImageContentProps['minFilter']) => fitted(rings, { minFilter, gravity: 'contain' });
    columns(figure, { nearest: shrunk('nearest'), linear: shrunk('linear'), trilinear: shrunk('trilinear') });
  },

  'Flipbooks and tints'(figure) {
    const moons = sketch(6 * 32, 32, (context) => {
      context.fillStyle = 'white';
      for (let phase = 0; phase < 6; phase++) {
        context.moveTo(32 * phase + 16, 16);
        context.arc(32 * phase + 16, 16, 15, 0, ((phase + 1) * Math.PI) / 3);
      }
      context.fill();
    });
    new Actor(figure, { content: moons, y: 16 });
    const frames = jewels.map((_, phase) => ({ filename: `${phase}`, frame: { x: 32 * phase, y: 0, w: 32, h: 32 } }));
    const waxing = new SpriteSheet({ frames }, moons).animation();
    for (const [frame, tint] of jewels.entries())
      new Flipbook(figure, { ...waxing, frame, tint, fps: 3, x: 32 * frame, y: 72 }).play();
  },

  'Nine-slice'(figure) {
    const content = sketch(48, 48, (context) => {
      context.fillStyle = palette.raised;
      context.strokeStyle = palette.amber;
      context.fillRect(8, 8, 32, 32);
      context.strokeRect(7.5, 7.5, 33, 33);
      context.fillStyle = palette.amber;
      for (const x of [2, 34]) for (const y of [2, 34]) context.fillRect(x, y, 12, 12);
    }).set({ slice: 16 });
    new Actor(figure, { content, ...FIGURE }).animate({ width: 70, height: 60 }, sway(3000));
  },

  'A canvas and its video'(figure) {
    const mirror = new ImageContent({ tint: palette.turquoise });
    const wave = new CanvasContent({
      draw({ context, width, height }) {
        const phase = performance.now() / 300;
        for (let x = 0; x <= width; x += 2) context.lineTo(x, (height / 2) * (1 + 0.8 * Math.sin(x / 14 + phase)));
        context.strokeStyle = palette.text;
        context.lineWidth = 3;
        context.stroke();
        wave.invalidate();
        if (typeof VideoFrame === 'undefined') return;
        const frame = new VideoFrame(context.canvas, { timestamp: 0 });
        mirror.source = frame;
        frame.close();
      },
    });
    const box = { width: FIGURE.width, height: 56, cornerRadius: 8, backgroundColor: palette.raised };
    new Actor(figure, { ...box, content: wave });
    new Actor(figure, { ...box, content: mirror, y: 64 });
  },

  'A corrupt image'(figure) {
    const content = new ImageContent({ source: new Blob(['not a picture']) });
    const note = new Text(figure, { ...smallPrint, ...FIGURE, wrap: true, color: palette.ruby });
    figure.content = content;
    content.on('error', ({ message }) => note.destroyed || note.set({ text: message }));
  },
};
