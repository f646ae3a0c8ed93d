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

type Kind = keyof typeof NEXT_KINDS;

/** What the model remembers of the last character. */
interface State {
  readonly kind: Kind;
  /** In lower case. Empty after a digit or a separator. */
  readonly letter: string;
}

/** The chance of a letter that comes `rank`th, if each is `ratio` times as common as the last. */
function chanceOfRank(rank: number, ratio: number): number {
  // No letter is impossible.
  const floor = 0.01;
  return (ratio ** rank + floor) / ((1 - ratio ** 26) / (1 - ratio) + 26 * floor);
}

/** The chance of `character` in a name, and the state that it leaves. */
function follow({ kind, letter: last }: State, character: string): [number, State] {
  const chances = NEXT_KINDS[kind];
  if (/\d/.test(character)) return [chances.digit / 10, { kind: 'digit', letter: '' }];
  const letter = character.toLowerCase();
  if (!/[a-z]/.test(letter)) return [chances.separator / 2, { kind: 'separator', letter: '' }];
  const isLower = letter === character;
  const startsWord = last === '' || (!isLower && kind === 'lower');
  const chance = startsWord
    ? chanceOfRank(FIRST_LETTERS.indexOf(letter), 0.9)
    : chanceOfRank(NEXT_LETTERS[last].indexOf(letter), 0.8);
  if (isLower) return [chances.lower * chance, { kind: 'lower', letter }];
  return [chances.upper * chance, { kind: startsWord ? 'capital' : 'capitals', letter }];
}

// `follow`, remembered in two tables with a row for each state and a column for each ASCII code.
// On random text, looking up is several times as fast as branching.
const ASCII = 128;
const MOST_STATES = 2 + 3 * 26;
const UNKNOWN = -1;
const states: State[] = [{ kind: 'separator', letter: '' }];
const costs = new Float64Array(MOST_STATES * ASCII);
const nextRows = new Int16Array(MOST_STATES * ASCII).fill(UNKNOWN);

function remember(cell: number): void {
  const character = String.fromCharCode(cell % ASCII);
  const [chance, next] = follow(states[Math.floor(cell / ASCII)], character);
  const known = states.findIndex(
    ({ kind, letter }) => kind === next.kind && letter === next.letter,
  );
  costs[cell] = -Math.log2(chance);
  nextRows[cell] = (known < 0 ? states.push(next) - 1 : known) * ASCII;
}

const ZERO = 0x30;

/** By how many bits words explain ASCII `text` better than draws from `radix` characters do. */
export function wordBits(text: string, radix: number): number {
  const drawCost = Math.log2(radix);
  let bits = 0;
  for (let at = 0, row = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    const cell = row + (code % ASCII);
    if (nextRows[cell] === UNKNOWN) remember(cell);
    // Zeros pad the fields of real IDs, so they are no evidence.
    if (code !== ZERO) bits += drawCost - costs[cell];
    row = nextRows[cell];
  }
  return bits;
}
