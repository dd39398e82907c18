// Figures compare only if the contestants did the same work.
import pixelmatch from 'pixelmatch';
import { PNG } from 'pngjs';
import type { Measurement } from './measure.ts';

/** Whether one contestant agreed with the first. */
export interface Check {
  passed: boolean;
  finding: string;
}

/** Pictures are compared as means of blocks this wide, because engines antialias edges differently, or not at all. */
const BLOCK = 4;

function averageBlocks(file: Buffer) {
  const source = PNG.sync.read(file);
  const width = Math.floor(source.width / BLOCK);
  const height = Math.floor(source.height / BLOCK);
  const data = new Uint8Array(width * height * 4).map((_, byte) => {
    const left = ((byte >> 2) % width) * BLOCK;
    const top = Math.floor((byte >> 2) / width) * BLOCK;
    let sum = 0;
    for (let y = top; y < top + BLOCK; y++) {
      for (let x = left; x < left + BLOCK; x++) sum += source.data[(y * source.width + x) * 4 + (byte & 3)];
    }
    return Math.round(sum / BLOCK ** 2);
  });
  return { width, height, data };
}

function differingBlocks(first: Buffer, second: Buffer): number {
  const [a, b] = [first, second].map(averageBlocks);
  return pixelmatch(a.data, b.data, undefined, a.width, a.height, { threshold: 0.1, includeAA: true });
}

/**
 * Compares a picture with the reference's last frame. `tolerance` is a share of what changed in that frame, so a
 * contestant that is one frame behind fails. So does any picture if the reference stood still, as a blank one does.
 */
export function checkPicture(reference: Measurement['pictures'], picture: Buffer, tolerance = 0.1): Check {
  const motion = differingBlocks(reference.last, reference.before);
  const difference = differingBlocks(reference.last, picture);
  return {
    passed: motion > 0 && (difference === 0 || difference < motion * tolerance),
    finding: `picture differs in ${difference} blocks, where one frame's motion changes ${motion}`,
  };
}

/** Compares two answers number by number. An empty one never agrees. */
export function checkAnswer(reference: number[], answer: number[], tolerance: number): Check {
  if (answer.length === 0 || answer.length !== reference.length) {
    return { passed: false, finding: `answer has ${answer.length} numbers, against ${reference.length}` };
  }
  const wrong = answer.filter((value, index) => !(Math.abs(value - reference[index]) <= tolerance)).length;
  return { passed: wrong === 0, finding: `answer differs in ${wrong} of ${answer.length} numbers` };
}
