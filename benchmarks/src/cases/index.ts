import type { Cases } from './define.js';
import { CONVERSIONS, GROUPS } from './minor.js';
import { OURS } from './ours.js';
import { PEERS } from './peers.js';

/** The cases that run on every runtime. */
export const PORTABLE: Cases = { ...OURS, ...PEERS };

/** The cases of Node 20 alone that have targets. */
export const TARGETED: Cases = {
  ...CONVERSIONS,
  'monoton, leased': async () => {
    const generator = await (await import('./leased.js')).leaseForADay();
    return () => generator.next();
  },
};

/** The cases of Node 20 alone that are only reported. */
export const REPORTED: Cases = Object.assign({}, ...Object.values(GROUPS));

export const CASES: Cases = { ...PORTABLE, ...TARGETED, ...REPORTED };
