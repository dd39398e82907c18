export { editorOf } from './editor.ts';
export { type FieldAccessors, type FieldProps, fieldProperties, offsetType } from './field-props.ts';
export { fonts, type TextCanvas } from './fonts.ts';
export { addImageFont, announceImageFonts, hasImageFont } from './image-fonts.ts';
export type { TextOutline } from './outline.ts';
export { type DisplayAccessors, type DisplayProps, displayProperties } from './props.ts';
export type { TextShadow } from './shadow.ts';
export { type ImageSpan, spokenText, type TextSpan } from './spans.ts';
export { TextView } from './view.ts';
