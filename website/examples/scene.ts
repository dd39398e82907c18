// Makes an example's scene fit to be shown, once its code has run.
import { Actor, ScrollActor, type Stage } from 'troupe-engine';

/** The most pixels that are kept for shadows and outlines beyond the last actor. */
const MAX_MARGIN = 24;

/** Whether an actor and its descendants are plain boxes that paint nothing, as those of an example of layout are. */
function isBare(actor: Actor): boolean {
  const isPlain = actor.constructor === Actor || actor.constructor === ScrollActor;
  const paints =
    actor.backgroundColor !== '#00000000' || actor.backgroundGradient || actor.content || actor.borderWidth;
  return isPlain && !paints && actor.children.every(isBare);
}

function outline(actor: Actor): void {
  for (const child of actor.children) {
    child.set({ borderWidth: 1, borderColor: '#31354f', backgroundColor: '#31354f18' });
    outline(child);
  }
}

/** Outlines a stage's actors if none of them paints anything, and returns whether it did. */
export function outlineIfBare(stage: Stage): boolean {
  const paintsNothing = stage.children.length > 0 && stage.children.every(isBare);
  if (paintsNothing) outline(stage);
  return paintsNothing;
}

/** The size that holds a stage's actors, with a margin after them if they have one before them. */
export function measureScene(stage: Stage): { width: number; height: number } {
  const boxes = stage.children.map((child) => child.allocation);
  const span = (start: 'x' | 'y', size: 'width' | 'height') =>
    Math.max(0, ...boxes.map((box) => box[start] + box[size])) +
    Math.max(0, Math.min(MAX_MARGIN, ...boxes.map((box) => box[start])));
  return { width: span('x', 'width'), height: span('y', 'height') };
}
