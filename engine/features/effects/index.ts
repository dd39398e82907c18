export { BlurEffect, type BlurEffectProps } from './blur-effect.ts';
export { BrightnessContrastEffect, type BrightnessContrastEffectProps } from './brightness-contrast-effect.ts';
export { ColorizeEffect, type ColorizeEffectProps } from './colorize-effect.ts';
export { DesaturateEffect, type DesaturateEffectProps } from './desaturate-effect.ts';
export { Effect, type EffectProps } from './effect.ts';
export { effectLength } from './length.ts';
export { ShaderEffect, type ShaderEffectProps, type UniformValues } from './shader-effect.ts';
