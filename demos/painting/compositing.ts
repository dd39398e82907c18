import {
  Actor,
  type ActorProps,
  BlurEffect,
  BrightnessContrastEffect,
  Clone,
  ColorizeEffect,
  DesaturateEffect,
  Effect,
  ImageContent,
  type Painter,
  ShaderEffect,
} from 'troupe-engine';
import { palette } from '../shell/index.ts';
import { columns, type Exhibits, FIGURE, spin, sway } from './exhibit.ts';

const pivot = [0.5, 0.5] as const;

const postcard = (source: ImageContent, ...effects: Effect[]): ActorProps => ({
  content: new ImageContent({ source, gravity: 'cover' }),
  cornerRadius: 8,
  effects,
});

/** Paints a plate behind its actor, and a badge over it. */
class Mount extends Effect {
  override paint(painter: Painter, paintActor: () => void): void {
    const { width, height } = painter;
    painter.fillRect(
      { x: -5, y: -5, width: width + 10, height: height + 10 },
      { color: palette.text, cornerRadius: 12 },
    );
    paintActor();
    painter.fillRect({ x: width - 11, y: -5, width: 16, height: 16 }, { color: palette.ruby, cornerRadius: 8 });
  }
}

/** Bars that take another colour in a clone. */
class Bars extends Actor {
  override paint(painter: Painter): void {
    const color = painter.forClone ? palette.amethyst : palette.emerald;
    for (const [index, share] of [0.4, 1, 0.7].entries()) {
      const height = share * painter.height;
      painter.fillRect({ x: 20 * index, y: painter.height - height, width: 16, height }, { color, cornerRadius: 3 });
    }
  }
}

const RIPPLE = `
uniform float phase;
vec4 effect(vec2 uv) {
  return actor(uv + vec2(0.03 * sin(uv.y * 30.0 + phase) * uv.y, 0));
}`;

/** Clips, clones, effects and painters. */
export const compositing: Exhibits = {
  'Round and nested clips'(figure, dusk) {
    const outer = new Actor(figure, {
      ...FIGURE,
      cornerRadius: 60,
      backgroundColor: palette.raised,
      clipToAllocation: true,
    });
    const inner = new Actor(outer, { ...FIGURE, pivot, clip: { x: -20, y: 20, width: 232, height: 80 } });
    const picture = new Actor(inner, { ...FIGURE, pivot, content: dusk });
    inner.animate({ rotation: 360 }, spin(12_000));
    picture.animate({ rotation: -360 }, spin(12_000));
  },

  'Clones of a spare actor'(figure, dusk) {
    const source = new Actor(figure.world, { ...postcard(dusk), width: 120, height: 75 });
    figure.on('destroy', () => source.destroy());
    const dot = new Actor(source, {
      x: 8,
      y: 8,
      width: 16,
      height: 16,
      cornerRadius: 8,
      backgroundColor: palette.text,
    });
    dot.animate({ x: 96 }, sway());
    new Clone(figure, { source });
    new Clone(figure, { source, y: 118, scaleY: -0.53, opacity: 0.35 });
    new Clone(figure, { source, x: 130, y: 40, width: 60, height: 38, pivot, rotation: 20 });
  },

  'Opacity, and redirection'(figure) {
    const faded = (offscreenRedirect: ActorProps['offscreenRedirect']) => ({ offscreenRedirect, opacity: 0.6 });
    const variants = { never: faded('never'), 'for-opacity': faded('for-opacity'), always: faded('always') };
    for (const group of columns(figure, variants)) {
      for (const [index, backgroundColor] of [palette.ruby, palette.turquoise].entries()) {
        new Actor(group, { y: 32 * index, width: 56, height: 56, cornerRadius: 28, backgroundColor });
      }
    }
  },

  'Colour effects'(figure, dusk) {
    const grey = new DesaturateEffect({ factor: 1 });
    columns(figure, {
      desaturate: postcard(dusk, grey),
      colorize: postcard(dusk, new ColorizeEffect({ tint: palette.amber })),
      contrast: postcard(dusk, new BrightnessContrastEffect({ brightness: 1.1, contrast: 2 })),
    });
    grey.animate({ factor: 0 }, sway(3000));
  },

  'Blur and other effects'(figure, dusk) {
    const blur = new BlurEffect({ radius: 4 });
    columns(figure, {
      blur: postcard(dusk, blur),
      chained: postcard(dusk, new BlurEffect({ radius: 1.5 }), new ColorizeEffect({ tint: palette.turquoise })),
      custom: { ...postcard(dusk, new Mount({ overhang: 5 })), scale: 0.85, pivot },
    });
    blur.animate({ radius: 0 }, sway(3000));
  },

  'A shader'(figure, dusk) {
    const ripple = new ShaderEffect({ source: RIPPLE, uniforms: { phase: 0 } });
    new Actor(figure, { ...FIGURE, ...postcard(dusk, ripple) });
    ripple.uniforms.animate({ phase: 2 * Math.PI }, spin(2000));
  },

  Painters(figure) {
    const [first, second, plain] = columns(figure, {
      subclass: {},
      'its clone': {},
      handler: { backgroundColor: palette.raised, cornerRadius: 8 },
    });
    new Clone(second, { source: new Bars(first, { width: 56, height: 88, overlaps: false }) });
    plain.on('paint-after', (painter) => {
      painter.fillRect(
        { x: 8, y: 24, width: 40, height: 40 },
        { cornerRadius: 20, borderWidth: 4, borderColor: palette.amber },
      );
    });
  },
};
