import type { Doubt, Verdict } from '../recognise/weigh.js';
import type { Details } from '../schemes/types.js';

const WARNINGS: Record<Doubt, string | undefined> = {
  time: 'An unlikely time: it may be another kind of ID.',
  characters: 'Its characters do not look generated: it may be no ID at all.',
  // Such a reading is shown only to someone who has named its scheme.
  rare: undefined,
};

/** The caveat that goes with a reading, in text and in JSON alike. */
export function noteOn({ doubt }: Verdict, { note }: Details): string | undefined {
  return note ?? (doubt && WARNINGS[doubt]);
}
