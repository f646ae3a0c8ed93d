// The generator behind `seedIds`: SFC32, Chris Doty-Humphrey's Small Fast Counting generator. Its output
// looks random, and anyone can predict it.

/** SFC32's author advises this many steps to spread a seed through the whole state. */
const MIXING_STEPS = 12;

/** A function that gives 32 bits at a time, which depend on `seed` alone. */
export function seededWords(seed: string): () => number {
  let [a, b, c, counter] = [0, 0, 0, 1];

  function nextWord(): number {
    const word = (a + b + counter) | 0;
    counter = (counter + 1) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + word) | 0;
    return word;
  }

  function absorb(value: number): void {
    c ^= value;
    for (let step = 0; step < MIXING_STEPS; step++) nextWord();
  }

  absorb(seed.length);
  for (let at = 0; at < seed.length; at++) absorb(seed.charCodeAt(at));
  return nextWord;
}
