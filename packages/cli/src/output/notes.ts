import type { Doubt, Verdict } from '../recognise/weigh.js';
import type { Details } from '../schemes/types.js';

const WARNINGS: Record<Doubt, string> = {
  time: 'An unlikely time: it may be another kind of ID.',
  characters: 'Its characters do not look generated: it may be no ID at all.',
  rare: 'An unusual size: it may be another kind of ID. If it is right, give --bytes.',
};

/** The caveat that goes with a reading, in text and in JSON alike. */
export function noteOn({ doubt }: Verdict, { note }: Details): string | undefined {
  return note ?? (doubt && WARNINGS[doubt]);
}
