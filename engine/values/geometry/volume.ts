import { volumeAround } from '../../../base/box.ts';
import { wrongValue } from '../../../base/error.ts';
import { requireRecord } from '../options.ts';
import { readVertex, type Vertex } from './point.ts';

/** A box in three dimensions, given by the corner with the smallest x, y and z and the corner with the largest. */
export interface Volume {
  /** The corner with the smallest x, y and z. */
  min: Vertex;
  /** The corner with the largest. */
  max: Vertex;
}

function cornersOf(volume: Volume): Vertex[] {
  requireRecord(volume, 'A volume');
  return [readVertex(volume.min), readVertex(volume.max)];
}

function union(a: Volume, b: Volume): Volume;
function union(a: Volume | null, b: Volume | null): Volume | null;
function union(a: Volume | null, b: Volume | null): Volume | null {
  return a === null || b === null ? null : volumeAround([...cornersOf(a), ...cornersOf(b)]);
}

/**
 * Functions on volumes, such as those that `paintVolume()` returns.
 *
 * @example
 * const both = Volume.union(card.paintVolume(stage), shadow.paintVolume(stage));
 */
export const Volume = {
  /** The smallest volume that contains two volumes. If either is null, which stands for unknown, so is the result. */
  union,
  /** The smallest volume that contains some points. A point without a `z` lies at 0. */
  fromVertices(vertices: readonly (Omit<Vertex, 'z'> & Partial<Vertex>)[]): Volume {
    if (!Array.isArray(vertices) || !vertices.length) {
      throw wrongValue('A volume', 'the vertices', 'a list of at least one point', vertices);
    }
    const points = Array.from(vertices, (vertex) => readVertex({ z: 0, ...vertex }));
    return points.map((point) => volumeAround([point])).reduce((a, b) => union(a, b));
  },
};
