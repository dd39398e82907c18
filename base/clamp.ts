/** The number from `low` to `high` that is nearest to a value. If the two cross, `high` wins. */
export const clamp = (value: number, low = 0, high = 1): number => Math.min(high, Math.max(low, value));
