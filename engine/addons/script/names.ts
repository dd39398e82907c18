/** Converts a key or an enumeration's nick to kebab-case. A file may also write `x_axis`, `xAxis` or `X_AXIS`. */
export const kebabCase = (word: string): string =>
  /[A-Z_]/.test(word) ? word.replace(/_|(?<=[a-z\d])(?=[A-Z])/g, '-').toLowerCase() : word;

/** Looks a name up among a table's own members, so that names such as `constructor` find nothing. */
export const getOwn = <T>(table: Readonly<Record<string, T>>, name: string): T | undefined =>
  Object.hasOwn(table, name) ? table[name] : undefined;
