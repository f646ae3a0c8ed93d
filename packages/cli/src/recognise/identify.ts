// Chooses the readings that `inspect` shows.
import { BadId } from '../errors.js';
import type { Flags } from '../flags.js';
import { SCHEMES } from '../schemes/index.js';
import type { CommandScheme } from '../schemes/types.js';
import { looksGenerated, OVERWHELMING_BITS, SLIGHT_BITS } from './chance.js';
import { isName } from './names.js';
import { isOpaque, OPAQUE_PROBLEM } from './opaque.js';
import { ALL_KINDS, recognise } from './recognise.js';
import { resolve } from './resolve.js';
import { isLikely, type Verdict } from './weigh.js';

const DEFAULT_SHORT_ID_LENGTH = 14;

/** The readings to show. If there is a `refusal`, they are only guesses. */
export interface Identity {
  readonly verdicts: Verdict[];
  readonly refusal?: BadId;
}

export function hasRandomLook({ prefix, reading }: Verdict, text: string, bits?: number): boolean {
  return looksGenerated(prefix ? text.slice(prefix.length + 1) : text, reading.radix, bits);
}

function objection({ reading: { scheme, variant, madeAt = 0 }, doubt }: Verdict): string {
  const guess = variant ? `As ${scheme} (${variant})` : `As ${scheme}`;
  if (doubt === 'time') return `${guess}, its year is ${new Date(madeAt).getUTCFullYear()}.`;
  if (doubt === 'rare') return `${guess}, it has a size or spelling that much else fits.`;
  return `${guess}, it does not look generated.`;
}

/** The best readings of `text`: the likely ones, else those that a flag asks for, else the unusual. */
export function identify(text: string, chosen: CommandScheme | undefined, flags: Flags): Identity {
  if (isOpaque(text, flags)) return { verdicts: [], refusal: new BadId(OPAQUE_PROBLEM) };
  const all = recognise(text, chosen ? [chosen] : ALL_KINDS, flags);
  if (all.some(isLikely)) return { verdicts: all.filter(isLikely) };
  if (chosen && all.length === 0) {
    const cause = resolve(chosen, text, flags);
    throw cause instanceof BadId ? cause : new BadId(`is not an ID that ${chosen.name} makes`);
  }
  const schemeOf = ({ reading }: Verdict): CommandScheme | undefined =>
    SCHEMES.find(({ name }) => name === reading.scheme);
  const isNamelike = isName(text) || /^[A-Z\d]+_[A-Z\d_]+$/.test(text);
  // A real ID looks a little like words a few times in 100,000, which a large table would soon show.
  const wordlikeBits =
    isNamelike && text.length < DEFAULT_SHORT_ID_LENGTH ? undefined : OVERWHELMING_BITS;
  const wordlike = all
    .filter((one) => one.doubt === 'characters' && hasRandomLook(one, text, wordlikeBits))
    .map((verdict) => ({ ...verdict, doubt: undefined }));
  const askedFor = all.filter(
    (one) => chosen ?? schemeOf(one)?.formatFlags.some((flag) => flags[flag] !== undefined),
  );
  const unusualBits = isNamelike ? SLIGHT_BITS : undefined;
  // A time is better evidence than a size, so those readings come first.
  const unusual = all
    .filter((one) => one.reading.isTelling?.() && hasRandomLook(one, text, unusualBits))
    .sort((a, b) => Number(b.doubt === 'time') - Number(a.doubt === 'time'));
  const verdicts = [wordlike, askedFor, unusual].find(({ length }) => length > 0);
  if (verdicts) return { verdicts };
  const advice = all.some(schemeOf) ? ['If you know its scheme, give --scheme.'] : [];
  return {
    verdicts: all,
    refusal: new BadId('is not recognised', ...all.map(objection), ...advice),
  };
}
