import { Actor, ImageContent } from 'troupe-engine';
import { drawSheet, frameRects, type Placement } from './sprites.ts';

const sheet = new ImageContent({ source: drawSheet() });

/** One content for each frame of the sheet. */
export const frames = frameRects.map((frame) => new ImageContent({ source: sheet, frame }));

/** Adds an actor that shows a frame of the sheet, and takes its size from it. */
export const addSprite = (parent: Actor, { x, y, frame }: Placement) =>
  new Actor(parent, { x, y, content: frames[frame] });

export const addSprites = (parent: Actor, placements: Placement[]) =>
  placements.map((placement) => addSprite(parent, placement));
