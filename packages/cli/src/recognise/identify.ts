// Chooses the readings that `inspect` shows.
import { BadId } from '../errors.js';
import type { Flags } from '../flags.js';
import { SCHEMES } from '../schemes/index.js';
import type { CommandScheme } from '../schemes/types.js';
import { looksGenerated, OVERWHELMING_BITS } from './chance.js';
import { ALL_KINDS, readAs, recognise } from './recognise.js';
import { resolve } from './resolve.js';
import { isLikely, type Verdict } from './weigh.js';

/** The readings to show. If there is a `refusal`, they are only guesses. */
export interface Identity {
  readonly verdicts: Verdict[];
  readonly refusal?: BadId;
}

function schemeOf({ reading }: Verdict): CommandScheme | undefined {
  return SCHEMES.find(({ name }) => name === reading.scheme);
}

function objection({ reading: { scheme, variant, madeAt = 0 }, doubt }: Verdict): string {
  const guess = variant ? `As ${scheme} (${variant})` : `As ${scheme}`;
  if (doubt === 'time') return `${guess}, its year is ${new Date(madeAt).getUTCFullYear()}.`;
  if (doubt === 'rare') return `${guess}, it has a size or spelling that much else fits.`;
  return `${guess}, it does not look generated.`;
}

function notRecognised(verdicts: Verdict[]): BadId {
  const advice = verdicts.some(schemeOf) ? ['If you know its scheme, give --scheme.'] : [];
  return new BadId('is not recognised', ...verdicts.map(objection), ...advice);
}

/** A real ID looks a little like words a few times in 100,000, which a large table would soon show. */
function withBenefitOfDoubt(verdicts: Verdict[], text: string): Verdict[] {
  return verdicts
    .filter(({ doubt, prefix, reading }) => {
      const bare = prefix ? text.slice(prefix.length + 1) : text;
      return doubt === 'characters' && looksGenerated(bare, reading.radix, OVERWHELMING_BITS);
    })
    .map((verdict) => ({ ...verdict, doubt: undefined }));
}

/** The likely readings of `text`, or failing those, all of the scheme that the flags point to. */
export function identify(text: string, chosen: CommandScheme | undefined, flags: Flags): Identity {
  const all = chosen ? readAs(chosen, text, flags) : recognise(text, ALL_KINDS, flags);
  const likely = all.some(isLikely) ? all.filter(isLikely) : withBenefitOfDoubt(all, text);
  if (likely.length > 0) return { verdicts: likely };
  if (chosen) {
    if (all.length > 0) return { verdicts: all };
    // This throws the cause, if the scheme can name one.
    resolve(chosen, text, flags);
    throw new BadId(`is not an ID that ${chosen.name} makes`);
  }
  const implied = all.filter((verdict) =>
    schemeOf(verdict)?.formatFlags.some((flag) => flags[flag] !== undefined),
  );
  return implied.length > 0
    ? { verdicts: implied }
    : { verdicts: all, refusal: notRecognised(all) };
}
