import { MAX_MESH_SIDE } from '../../../../components/mesh.ts';
import {
  BackdropBlurEffect,
  BlurEffect,
  BrightnessContrastEffect,
  ColorizeEffect,
  DesaturateEffect,
  DropShadowEffect,
  ShaderEffect,
  type UniformValues,
} from '../../../features/effects/index.ts';
import { DeformEffect, PageTurn } from '../../../features/surfaces/index.ts';
import { colorType } from '../../../values/color.ts';
import { lengthType } from '../../../values/length.ts';
import { shareType } from '../../../values/value-type.ts';
import type { Definition } from '../definition.ts';
import { acceptKeys, type Keys, type ScriptTypes, type Translation } from '../script-type.ts';
import { readEnum } from '../values.ts';

/**
 * Translates `brightness` or `contrast`. A number is the API's factor. Clutter writes a colour instead, in which a
 * channel of 0 means −1, 127 means no change, and 255 means 1. `toFactor` converts the channels' mean to the API's
 * factor.
 */
const level =
  (name: string, toFactor: (level: number) => number): Translation =>
  (field) => {
    if (typeof field.value === 'number') return { [name]: field.value };
    const packed = colorType.parse(field.as(colorType)) as number;
    const mean = ((packed & 255) + ((packed >> 8) & 255) + ((packed >> 16) & 255)) / 3;
    return { [name]: toFactor(Math.min(1, mean / 127 - 1)) };
  };

/** The largest useful contrast: at this factor, one step of a channel already goes from black to white. */
const STEEPEST = 255;

const withUniforms = <T>(definition: Definition, use: (uniforms: UniformValues) => T) =>
  definition.at('uniforms').guard(() => use((definition.at('uniforms').value ?? {}) as UniformValues));

/** Clutter counts a grid's tiles, and the API counts its vertices. */
const gridKeys: Keys = {
  'x-tiles': (field) => ({ columns: Math.min(field.number() + 1, MAX_MESH_SIDE) }),
  'y-tiles': (field) => ({ rows: Math.min(field.number() + 1, MAX_MESH_SIDE) }),
};

/** The effects and the surfaces that Clutter has, and two effects that it lacks. */
export const effectTypes: ScriptTypes = {
  ClutterBlurEffect: { class: BlurEffect },
  DropShadowEffect: { class: DropShadowEffect },
  BackdropBlurEffect: { class: BackdropBlurEffect },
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
      ...acceptKeys('uniforms'),
      'shader-type'(field) {
        if (readEnum(field, ': vertex-shader fragment-shader') === 'fragment-shader') return {};
        throw field.error('Only fragment shaders are supported. Use a DeformEffect.');
      },
    },
    // A user's subclass creates its own uniforms, so the file's values are assigned here.
    finish: (definition, effect: ShaderEffect) => withUniforms(definition, (uniforms) => effect.uniforms.set(uniforms)),
  },
  ClutterDeformEffect: { class: DeformEffect, keys: gridKeys },
  ClutterPageTurnEffect: {
    class: PageTurn,
    keys: {
      ...gridKeys,
      radius: (field) => ({ radius: Number(field.value) < 0 ? 0 : field.as(lengthType()) }),
      period: (field) => ({ progress: 1 - field.as(shareType) }),
    },
  },
};
