import type { Page } from './page.ts';

/** A world's atlas pages, by the ids that pieces carry, from 1. A stage that draws no image knows no more of the atlas. */
export const textures = (): (Page | undefined)[] => [undefined];
