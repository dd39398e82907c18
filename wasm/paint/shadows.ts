// Where an actor's box shadows lie. The shader computes each from its quad's attributes; see shadow-shader.ts.
import { BLUR_REACH, Decorated, Decorations, ListedClips, QuadKind, Shadows, Style } from '../generated/columns';
import { add, mul, splat } from '../world/vector';
import { isEmpty, nothing, ownBox, union } from './box';

/** The row of `Shadows` with an actor's lowest shadow, or 0. @inline */
export function firstShadow(entity: i32): i32 {
  return Decorations.firstShadow(Decorated.row(entity));
}

/** An actor's box with its sides moved out by a distance. @inline */
function grownBox(entity: i32, distance: f32): v128 {
  return add(ownBox(entity), mul(splat(distance), f32x4(-1, -1, 1, 1)));
}

/** The box that one of an actor's shadows paints in. It may be empty. */
export function shadowBox(entity: i32, shadow: i32): v128 {
  if (Shadows.inset(shadow)) return grownBox(entity, -max<f32>(Style.borderWidth(entity), 0));
  const reach = <f32>BLUR_REACH * Shadows.geometry(shadow, 2) + Shadows.geometry(shadow, 3);
  return add(grownBox(entity, reach), v128.load64_splat(Shadows.geometryAt(shadow)));
}

/** The box around all of an actor's shadows. */
export function shadowBounds(entity: i32): v128 {
  let bounds = nothing();
  for (let shadow = firstShadow(entity); shadow; shadow = Shadows.next(shadow)) {
    const box = shadowBox(entity, shadow);
    if (!isEmpty(box)) bounds = union(bounds, box);
  }
  return bounds;
}

/** The `QuadKind` of one of an actor's shadows. */
export function shadowKind(entity: i32, shadow: i32): i32 {
  if (Shadows.inset(shadow)) return QuadKind.insetShadow;
  return Style.backgroundColor(entity) >>> 24 == 255 ? QuadKind.coveredShadow : QuadKind.shadow;
}

/** The clip of an actor's outer shadows, given that of its other quads. As in CSS, clipping to its box spares them. */
export function shadowClip(entity: i32, clip: i32): i32 {
  return ListedClips.entity(clip) == entity && !Style.clipBox(entity) ? ListedClips.outer(clip) : clip;
}
