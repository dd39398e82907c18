/** The letters that minified JavaScript has most of come first, since gzip gives them the shortest codes. */
const LETTERS = [...'etnrisoalcudhpfmgybvwxkSTCEAMPRDLIBOFNWHzjqUVGYXKJQZ'];

/** Two common letters come before a common one with a rare one. */
const NAMES = LETTERS.concat(
  LETTERS.flatMap((first, a) => LETTERS.map((second, b) => ({ name: first + second, rarity: (a + 3) * (b + 3) })))
    .sort((a, b) => a.rarity - b.rarity)
    .map(({ name }) => name),
);

/** The identifier at an index, cheapest first. */
export function shortName(index: number): string {
  if (index >= NAMES.length) throw new Error('There are no more short names');
  return NAMES[index];
}
