/** The letters that minified JavaScript has most of come first, since gzip gives them the shortest codes. */
const LETTERS = 'etnrisoalcudhpfmgybvwxkSTCEAMPRDLIBOFNWHzjqUVGYXKJQZ';

/** The identifier at an index, shortest first. */
export function shortName(index: number): string {
  const round = Math.floor(index / LETTERS.length);
  return (round ? shortName(round - 1) : '') + LETTERS[index % LETTERS.length];
}
