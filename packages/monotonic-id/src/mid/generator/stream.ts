// New IDs: a clock reading, a cursor and an identity put together.
import {
  type Clock,
  currentSeed,
  dateClock,
  type RandomSource,
  readClock,
  sharedState,
  type ThreadOrder,
  threadOrder,
} from '@ids/core/internal';
import { MAX_CLOCKSEQ, MAX_MSECS, packWords, TICKS_PER_MS, type Words } from '../format/words.js';
import { advance, type Cursor, createCursor, takeTick } from '../order.js';
import { drawIdentity, type Identity } from './identity.js';

function readMsecs(clock: Clock): number {
  return Math.floor(readClock(clock, MAX_MSECS));
}

/** A strictly increasing stream of IDs with one random identity. */
export class Stream {
  private identity: Identity = { clockseq: 0, nodeHead: 0, nodeTail: 0 };
  // The identity is good until a reseed or a new cursor. After a reseed, a copy of the process may have
  // it too. After `resetOrder`, a new cursor may come to times that it has already been used with.
  private identityReseeds = 0;
  private identityCursor: Cursor | undefined = undefined;

  constructor(
    private readonly order: { readonly cursor: Cursor },
    private readonly clock: Clock,
    private readonly random: RandomSource | undefined,
  ) {}

  next(): Words {
    const now = readMsecs(this.clock);
    const { cursor } = this.order;
    if (this.identityReseeds !== currentSeed() || this.identityCursor !== cursor) {
      this.identity = drawIdentity(this.random);
      this.identityReseeds = currentSeed();
      this.identityCursor = cursor;
    }
    const { clockseq, nodeHead, nodeTail } = this.identity;
    advance(cursor, now, clockseq);
    return packWords(cursor.msecs, cursor.tick, cursor.clockseq, nodeHead, nodeTail);
  }
}

function defaultOrder(): ThreadOrder<Cursor> {
  return threadOrder('monotonic-id', createCursor);
}

let threadStream: Stream | undefined;

/** The stream behind `new MID()`. */
export function defaultStream(): Stream {
  threadStream ??= new Stream(defaultOrder(), dateClock, undefined);
  return threadStream;
}

/**
 * The caller may give one identity before and after `resetOrder`, or to an older copy, which
 * goes on using the thread's first cursor. So a tick is taken there too, unless its time is ahead.
 */
function keepClearOfFirstCursor(cursor: Cursor): void {
  const old = sharedState('monotonic-id/cursor', createCursor);
  if (old === cursor || old.msecs > cursor.msecs) return;
  takeTick(old, cursor.msecs, cursor.tick, MAX_CLOCKSEQ);
  Object.assign(cursor, old);
}

/**
 * The next ID in the default order, under the caller's own identity, and no earlier than `minTick`
 * ticks into the current millisecond.
 */
export function nextAs({ clockseq, nodeHead, nodeTail }: Identity, minTick: number): Words {
  const { cursor } = defaultOrder();
  const now = readMsecs(dateClock) + Math.floor(minTick / TICKS_PER_MS);
  // This identity may sort above the stream's. Marking every clock sequence of the tick as used sends
  // the next ID to a later tick.
  takeTick(cursor, now, minTick % TICKS_PER_MS, MAX_CLOCKSEQ);
  keepClearOfFirstCursor(cursor);
  return packWords(cursor.msecs, cursor.tick, clockseq, nodeHead, nodeTail);
}
