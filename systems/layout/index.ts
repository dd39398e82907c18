export type { Axis, SizeRequest } from './call-outs.ts';

export { type ContentRequest, type Measurer, queueRelayout, setMeasurer } from './measuring.ts';
export { contentPadding, insidePadding } from './padding.ts';
export { isRightToLeft } from './params.ts';
export { contentSize, setScrolling } from './scrolling.ts';
