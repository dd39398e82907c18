/** The one spelling of a key or a nick, which a file may also write as `x_axis`, `xAxis` or `X_AXIS`. */
export const kebabCase = (word: string): string => word.replace(/_|(?<=[a-z\d])(?=[A-Z])/g, '-').toLowerCase();

/** An own member of a table, so that `constructor` and its like find nothing. */
export const own = <T>(table: Readonly<Record<string, T>>, name: string): T | undefined =>
  Object.hasOwn(table, name) ? table[name] : undefined;
