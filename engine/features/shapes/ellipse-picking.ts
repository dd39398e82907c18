// Whether a point lies on an ellipse. This is the geometry of ellipse-shader.ts, without its antialiasing.
import { LineCap } from '../../../components/decorations.ts';
import { readRow } from '../../../components/world/table.ts';
import type { Actor } from '../../core/handles.ts';

/** The angle, clockwise from the top, of the point of an ellipse that is nearest to (x, y). Its radii are `a` and `b`. */
function nearestAngle(x: number, y: number, a: number, b: number): number {
  // In the point's own quadrant, the distance falls up to the nearest point and rises after it.
  let [low, high] = [0, Math.PI / 2];
  while (high - low > 1e-6) {
    const angle = (low + high) / 2;
    const [sin, cos] = [Math.sin(angle), Math.cos(angle)];
    if ((a * sin - Math.abs(x)) * a * cos < (b * cos - Math.abs(y)) * b * sin) low = angle;
    else high = angle;
  }
  return (x < 0 ? -1 : 1) * (y > 0 ? Math.PI - low : low);
}

/** Whether a point of an `Ellipse` lies on its fill or its stroke. One that has neither is picked as if it were filled. */
export function ellipseContains(ellipse: Actor, ownX: number, ownY: number): boolean {
  const { $world: world, entity } = ellipse;
  const [middle, halfSweep, reach, cap] = readRow(world.Decorations.arc, 4, world.Decorated.row[entity]);
  const [a, b] = [world.Allocation.width[entity] / 2, world.Allocation.height[entity] / 2];
  const [x, y] = [ownX - a, ownY - b];
  const isSwept = (angle: number) => Math.acos(Math.cos(angle - middle)) <= halfSweep;
  const fromPointAt = (angle: number) => [x - a * Math.sin(angle), y + b * Math.cos(angle)];
  const isOnCap = (side: number) => {
    const angle = middle + side * halfSweep;
    const [dx, dy] = fromPointAt(angle);
    if (cap === LineCap.round) return Math.hypot(dx, dy) <= reach;
    const heading = Math.atan2(side * b * Math.sin(angle), side * a * Math.cos(angle));
    const [cos, sin] = [Math.cos(heading), Math.sin(heading)];
    return Math.abs(dx * cos + dy * sin - reach / 2) <= reach / 2 && Math.abs(dy * cos - dx * sin) <= reach;
  };

  if (!halfSweep) return false;
  const isStroked = ellipse.$stored('stroke') !== null;
  const isFilled = ellipse.$stored('fill') !== null || !isStroked;
  if (isFilled && Math.hypot(x / a, y / b) <= 1 && isSwept(Math.atan2(x / a, -y / b))) return true;
  if (!isStroked) return false;
  const nearest = nearestAngle(x, y, a, b);
  if (isSwept(nearest) && Math.hypot(...fromPointAt(nearest)) <= reach) return true;
  return cap !== LineCap.butt && halfSweep < Math.PI && (isOnCap(-1) || isOnCap(1));
}
