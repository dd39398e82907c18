export { BackdropBlurEffect, type BackdropBlurEffectProps } from './backdrop-blur-effect.ts';
export { BlurEffect, type BlurEffectProps } from './blur-effect.ts';
export { BrightnessContrastEffect, type BrightnessContrastEffectProps } from './brightness-contrast-effect.ts';
export { ColorizeEffect, type ColorizeEffectProps } from './colorize-effect.ts';
export { DesaturateEffect, type DesaturateEffectProps } from './desaturate-effect.ts';
export { DropShadowEffect, type DropShadowEffectProps } from './drop-shadow-effect.ts';
export { Effect, type EffectProps } from './effect.ts';
export { effectLength } from './length.ts';
export { ShaderEffect, type ShaderEffectProps, type UniformValues } from './shader-effect.ts';
