export type { Axis, SizeRequest } from './call-outs.ts';

export { type Measurer, queueRelayout, setMeasurer } from './measuring.ts';
export { isRightToLeft } from './params.ts';
export { contentSize, setScrolling } from './scrolling.ts';
