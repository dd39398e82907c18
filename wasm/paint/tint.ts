/** A packed colour multiplied by another, channel by channel. @inline */
export function tinted(color: u32, tint: u32): u32 {
  if (tint == 0xffffffff) return color;
  const product = i16x8.add(i16x8.extmul_low_i8x16_u(i32x4.splat(color), i32x4.splat(tint)), i16x8.splat(128));
  // These two shifts divide by 255, and round to the nearest byte.
  const channels = i16x8.shr_u(i16x8.add(product, i16x8.shr_u(product, 8)), 8);
  return i32x4.extract_lane(i8x16.narrow_i16x8_u(channels, channels), 0);
}
