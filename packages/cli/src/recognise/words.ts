// A small model of how names such as `readFile`, `MAX_SIZE` and `x86-64` are spelt.

/** The letters that start a word in technical English, the commonest first. */
const FIRST_LETTERS = 'scpatdrimefblounwhgvqkyxjz';

/** The letters that follow each letter, likewise. */
const NEXT_LETTERS: Record<string, string> = {
  a: 'trlncsdmpibgkuyvfxwehzaqjo',
  b: 'leauiosryjctndmfpzbgxvkqwh',
  c: 'oahtekluricmpsydfnvwxbzqgj',
  d: 'eioasludrypbnftcgvjwhmxqkz',
  e: 'rsdntcaxlmfpevqgwyibohukzj',
  f: 'ioeaflturyshdncgpmqwzkbjvx',
  g: 'eirnsuhaolgtmzcpvfywbxdjkq',
  h: 'eaiotrumsyldnpkbwhvfgcqxjz',
  i: 'ntoslcrgmdfeabvpzxkqiwyjuh',
  j: 'eouasidfpkbnhcgjlmqrtvwxyz',
  k: 'eisanglotuwbpdyfmhkcrvjqxz',
  l: 'eioalydstufpbcvrmgnkwzhxqj',
  m: 'eapiosbmuylkdtnfcgrvqwxjhz',
  n: 'tgedsacoifuvklnyphmrbzwqxj',
  o: 'nrumdptclswovbfakigexjyhzq',
  p: 'eraoltpiushymgkdcwnfvbjqxz',
  q: 'uwrsqtvdlmxaopbcefghijknyz',
  r: 'eiaostrnmlycdgukpvbfwhqzxj',
  s: 'teisuhopcaylkwmfngrqvdbzxj',
  t: 'eiahrosuytclpfmdwnxvbgkzjq',
  u: 'ntrslmbepiacgfodxukyvhzjqw',
  v: 'eaiomlscpbnryvgwdtfxhjkquz',
  w: 'aiheornsdwltugpbcxvkfjmqyz',
  x: 'tpiecasoyfxdmlrvhzgunbjkqw',
  y: 'psmonietlwrabczdgufkvhyjqx',
  z: 'eiaolsyrhmwfzcnkubdgjpqtvx',
};

/** What kind of character follows each kind. `capitals` is a second capital in a row, or later. */
// biome-ignore format: a table
const NEXT_KINDS = {
  separator: { lower: 0.55, upper: 0.35, digit: 0.07, separator: 0.03 },
  lower:     { lower: 0.82, upper: 0.12, digit: 0.02, separator: 0.04 },
  capital:   { lower: 0.75, upper: 0.20, digit: 0.02, separator: 0.03 },
  capitals:  { lower: 0.10, upper: 0.72, digit: 0.03, separator: 0.15 },
  digit:     { lower: 0.10, upper: 0.15, digit: 0.55, separator: 0.20 },
};

function kindOf(character: string): 'lower' | 'upper' | 'digit' | 'separator' {
  if (/[a-z]/.test(character)) return 'lower';
  if (/[A-Z]/.test(character)) return 'upper';
  return /\d/.test(character) ? 'digit' : 'separator';
}

/** The chance of a letter that comes `rank`th, if each is `ratio` times as common as the last. */
function chanceOfRank(rank: number, ratio: number): number {
  // No letter is impossible.
  const floor = 0.01;
  return (ratio ** rank + floor) / ((1 - ratio ** 26) / (1 - ratio) + 26 * floor);
}

/** The chance of `character` in a name, after `last`. `isInCapitals` if a capital came before that. */
function chanceOf(character: string, last: string, isInCapitals: boolean): number {
  const [kind, lastKind] = [kindOf(character), kindOf(last)];
  const capitalKind = isInCapitals ? 'capitals' : 'capital';
  const chance = NEXT_KINDS[lastKind === 'upper' ? capitalKind : lastKind][kind];
  if (kind === 'digit') return chance / 10;
  if (kind === 'separator') return chance / 2;
  const letter = character.toLowerCase();
  const goesOn = lastKind === 'upper' || (lastKind === 'lower' && kind === 'lower');
  if (!goesOn) return chance * chanceOfRank(FIRST_LETTERS.indexOf(letter), 0.9);
  return chance * chanceOfRank(NEXT_LETTERS[last.toLowerCase()].indexOf(letter), 0.8);
}

const ASCII = 128;
const ZERO = 0x30;
const SPACE = 0x20;
const IS_CAPITAL = Uint8Array.from({ length: ASCII }, (_, code) =>
  Number(code >= 0x41 && code <= 0x5a),
);
/** `chanceOf` in bits, or 0 until it is needed. Looking up is several times as fast as branching. */
const costs = new Float32Array(2 * ASCII * ASCII);

/** By how many bits words explain ASCII `text` better than draws from `radix` characters do. */
export function wordBits(text: string, radix: number): number {
  const drawCost = Math.log2(radix);
  let bits = 0;
  for (let at = 0, last = SPACE, inCapitals = 0; at < text.length; at++) {
    const code = text.charCodeAt(at) % ASCII;
    const cell = (inCapitals * ASCII + last) * ASCII + code;
    costs[cell] ||= -Math.log2(chanceOf(text[at], String.fromCharCode(last), inCapitals === 1));
    // Zeros pad the fields of real IDs, so they are no evidence.
    if (code !== ZERO) bits += drawCost - costs[cell];
    inCapitals = IS_CAPITAL[last];
    last = code;
  }
  return bits;
}
