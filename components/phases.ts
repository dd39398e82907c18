/** The phases of a frame, in order. engine/frame.ts lists the systems that run in each. */
export const phases = ['input', 'animate', 'layout', 'transform', 'deform', 'batch', 'render', 'announce'] as const;

/** The name of a phase of the frame. */
export type Phase = (typeof phases)[number];
