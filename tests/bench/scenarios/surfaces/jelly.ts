import { draggedTo, jelly, type Window } from './windows.ts';

const MASS = 15;
const pull = jelly.stiffness / 2 / MASS;
const kept = MASS / (MASS + jelly.friction);

/** The 4 × 4 masses on springs of a wobbly window, for the peers. It takes one step a frame. */
export class Jelly {
  /** The x and y of each control point of its Bézier patch, on the stage. */
  readonly controls = new Float32Array(32);
  private readonly offsets = new Float32Array(32);
  private readonly velocities = new Float32Array(32);
  private y: number;

  constructor(private readonly window: Window) {
    this.y = window.box.y;
  }

  step(time: number): void {
    const { controls, offsets, velocities, window } = this;
    const y = draggedTo(window, time);
    for (let at = 1; at < 32; at += 2) offsets[at] += this.y - y;
    this.y = y;
    for (let at = 0; at < 32; at++) {
      const column = (at >> 1) & 3;
      const row = at >> 3;
      const beside = offsets[column > 0 ? at - 2 : at] + offsets[column < 3 ? at + 2 : at];
      const above = offsets[row > 0 ? at - 8 : at] + offsets[row < 3 ? at + 8 : at];
      const springs = column % 3 && row % 3 ? 5 : 4;
      velocities[at] = (velocities[at] + (beside + above - springs * offsets[at]) * pull) * kept;
      const rest = at & 1 ? y + (row * window.box.height) / 3 : window.box.x + (column * window.box.width) / 3;
      controls[at] = rest + offsets[at];
    }
    for (let at = 0; at < 32; at++) offsets[at] += velocities[at];
  }
}
