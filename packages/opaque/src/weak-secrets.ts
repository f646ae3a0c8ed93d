// Notices a secret that was typed to satisfy the rule on length, such as 32 equal letters.

/** Random text of 32 decimal digits falls below this less than once in ten million times. */
const FEWEST_BITS = 80;

/** The shortest start of the text that, repeated, spells all of it. */
function repeatedPart(characters: readonly string[]): readonly string[] {
  const repeatsAfter = (period: number): boolean =>
    characters.every((character, at) => character === characters[at % period]);
  let period = 1;
  while (!repeatsAfter(period)) period++;
  return characters.slice(0, period);
}

/** Whether a secret would be easy to guess even if its few characters had been drawn at random. */
export function isPlainlyWeak(secret: string): boolean {
  const part = repeatedPart([...secret]);
  return part.length * Math.log2(new Set(part).size) < FEWEST_BITS;
}
