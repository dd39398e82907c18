import { TouchClaim } from '../../components/page.ts';

/** The `TouchClaim` bit of the direction in which a movement mainly goes. */
export function claimForMovement(deltaX: number, deltaY: number): number {
  if (Math.abs(deltaX) > Math.abs(deltaY)) return deltaX < 0 ? TouchClaim.left : TouchClaim.right;
  return deltaY < 0 ? TouchClaim.up : TouchClaim.down;
}

/** The `TouchClaim` bits of both directions along `'x'` or `'y'`. Any other axis gives all four directions. */
export function claimsForAxis(axis: string): number {
  const horizontal = axis === 'y' ? 0 : TouchClaim.left | TouchClaim.right;
  const vertical = axis === 'x' ? 0 : TouchClaim.up | TouchClaim.down;
  return horizontal | vertical;
}
