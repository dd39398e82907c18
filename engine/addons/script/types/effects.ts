import {
  BlurEffect,
  BrightnessContrastEffect,
  ColorizeEffect,
  DesaturateEffect,
  ShaderEffect,
  type UniformValues,
} from '../../../features/effects/index.ts';
import { DeformEffect, PageTurn } from '../../../features/surfaces/index.ts';
import { colorType } from '../../../values/color.ts';
import { shareType } from '../../../values/value-type.ts';
import type { Definition } from '../definition.ts';
import { accepted, type Keys, type ScriptTypes, type Translation } from '../script-type.ts';
import { choose } from '../values.ts';

/**
 * A number is the API's factor. Clutter writes a colour, whose channels run from −1 at 0, through no change at 127,
 * to 1; `toFactor` gets their mean.
 */
const level =
  (name: string, toFactor: (level: number) => number): Translation =>
  (field) => {
    if (typeof field.value === 'number') return { [name]: field.value };
    const packed = colorType.parse(field.as(colorType)) as number;
    const mean = ((packed & 255) + ((packed >> 8) & 255) + ((packed >> 16) & 255)) / 3;
    return { [name]: toFactor(Math.min(1, mean / 127 - 1)) };
  };

/** The slope at which one step of a channel already spans black to white. */
const STEEPEST = 255;

const withUniforms = <T>(definition: Definition, use: (uniforms: UniformValues) => T) =>
  definition.at('uniforms').guard(() => use((definition.at('uniforms').value ?? {}) as UniformValues));

/** Clutter counts the tiles between the vertices. */
const gridKeys: Keys = {
  'x-tiles': (field) => ({ columns: field.number() + 1 }),
  'y-tiles': (field) => ({ rows: field.number() + 1 }),
};

/** The effects and the surfaces that Clutter has. */
export const effectTypes: ScriptTypes = {
  ClutterBlurEffect: { class: BlurEffect },
  ClutterColorizeEffect: { class: ColorizeEffect },
  ClutterDesaturateEffect: { class: DesaturateEffect },
  ClutterBrightnessContrastEffect: {
    class: BrightnessContrastEffect,
    keys: {
      brightness: level('brightness', (level) => 1 + level),
      contrast: level('contrast', (level) => (level ? Math.min(STEEPEST, Math.tan(((level + 1) * Math.PI) / 4)) : 1)),
    },
  },
  ClutterShaderEffect: {
    class: ShaderEffect,
    create: (definition) => withUniforms(definition, (uniforms) => new ShaderEffect({ uniforms })),
    keys: {
      ...accepted('uniforms'),
      'shader-type'(field) {
        if (choose(field, ': vertex-shader fragment-shader') === 'fragment-shader') return {};
        throw field.error('Only fragment shaders are supported. Use a DeformEffect.');
      },
    },
    // A user's subclass has made its own uniforms, and the file gives them values.
    finish: (definition, effect: ShaderEffect) => withUniforms(definition, (uniforms) => effect.uniforms.set(uniforms)),
  },
  ClutterDeformEffect: { class: DeformEffect, keys: gridKeys },
  ClutterPageTurnEffect: {
    class: PageTurn,
    keys: { ...gridKeys, period: (field) => ({ progress: 1 - field.as(shareType) }) },
  },
};
