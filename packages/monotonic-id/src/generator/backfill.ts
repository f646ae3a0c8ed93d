// IDs for the dates of old rows, which come in any order and are often all the same.
import { checkDate, type RandomSource } from '@ids/core/internal';
import { MAX_MSECS, MIN_MSECS, packWords, TICKS_PER_MS, type Words } from '../format/words.js';
import { drawIdentity } from './identity.js';

/**
 * Makes the core of a scheme's `generateAt`. Each ID has 61 random bits of its own, and the IDs take
 * the ticks of a millisecond in turn, so a million of one date repeat once in 50 billion backfills.
 */
export function createBackfill(random?: RandomSource): (date: Date) => Words {
  let made = 0;
  return (date) => {
    const msecs = checkDate('date', date, MIN_MSECS, MAX_MSECS);
    const { clockseq, nodeHead, nodeTail } = drawIdentity(random);
    return packWords(msecs, made++ % TICKS_PER_MS, clockseq, nodeHead, nodeTail);
  };
}
