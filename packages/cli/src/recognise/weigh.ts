// The one rule by which every reading of every kind of ID is judged.

import type { IdReading } from '../schemes/types.js';
import { isPlausible } from '../times.js';
import { looksGenerated } from './chance.js';

/** Why a reading is not likely. */
export type Doubt = 'time' | 'rare' | 'characters';

/** A reading, and what speaks against it. It is likely if nothing does. */
export interface Verdict {
  readonly reading: IdReading;
  /** What came before the ID and an underscore. */
  readonly prefix: string | undefined;
  readonly doubt: Doubt | undefined;
}

export function doubtAbout(reading: IdReading, text: string): Doubt | undefined {
  if (reading.madeAt !== undefined && !isPlausible(reading.madeAt)) return 'time';
  if (reading.isRare) return 'rare';
  return looksGenerated(text, reading.radix) ? undefined : 'characters';
}

export function isLikely({ doubt }: Verdict): boolean {
  return doubt === undefined;
}
