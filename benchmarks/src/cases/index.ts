import type { Cases } from './define.js';
import { KINDS } from './kinds.js';
import { CONVERSIONS, GROUPS } from './minor.js';
import { PORTABLE } from './portable.js';
import { USED } from './used.js';

/** The cases that are set against no other, and run on Node 20 alone. */
export const REPORTED: Cases = Object.assign({}, ...Object.values(GROUPS));

export const CASES: Cases = {
  ...PORTABLE,
  ...KINDS,
  ...USED,
  ...CONVERSIONS,
  ...REPORTED,
  'monoton, leased': async () => {
    const generator = await (await import('./leased.js')).leaseForADay();
    return () => generator.next();
  },
};
