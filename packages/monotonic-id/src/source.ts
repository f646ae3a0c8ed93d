import type { Clock, RandomSource } from '@ids/core';
import {
  currentSeed,
  dateClock,
  randomWords,
  readClock,
  readWord,
  sharedState,
  takeRandomWords,
} from '@ids/core/internal';
import { advance, type Cursor, createCursor, takeTick } from './cursor.js';
import { MAX_CLOCKSEQ, MAX_MSECS, packWords, type Words } from './words.js';

/** The fields that tell one source of IDs from another. */
export interface Identity {
  clockseq: number;
  nodeHead: number;
  nodeTail: number;
}

function identityOf(head: number, nodeTail: number): Identity {
  return { clockseq: (head >> 16) & MAX_CLOCKSEQ, nodeHead: head & 0xffff, nodeTail };
}

/** Reads 2 bytes of clock sequence and 6 of node. */
export function readIdentity(bytes: ArrayLike<number>, at: number): Identity {
  return identityOf(readWord(bytes, at), readWord(bytes, at + 4));
}

// It keeps a random node apart from every real network card (RFC 9562, section 6.10).
const MULTICAST_BIT = 0x100;

export function drawIdentity(random?: RandomSource): Identity {
  if (random) {
    const bytes = new Uint8Array(8);
    random(bytes);
    return identityOf(readWord(bytes, 0) | MULTICAST_BIT, readWord(bytes, 4));
  }
  const at = takeRandomWords(2);
  return identityOf(randomWords[at] | MULTICAST_BIT, randomWords[at + 1]);
}

/** A strictly increasing stream of IDs with one random node. */
export class Source {
  private identity: Identity = { clockseq: 0, nodeHead: 0, nodeTail: 0 };
  private seed = 0;

  constructor(
    private readonly cursor: Cursor,
    private readonly clock: Clock,
    private readonly random: RandomSource | undefined,
  ) {}

  next(): Words {
    const now = this.now();
    const { cursor } = this;
    if (this.seed !== currentSeed()) {
      this.identity = drawIdentity(this.random);
      this.seed = currentSeed();
    }
    const { clockseq, nodeHead, nodeTail } = this.identity;
    advance(cursor, now, clockseq);
    return packWords(cursor.msecs, cursor.tick, cursor.clockseq, nodeHead, nodeTail);
  }

  /** The next ID under the caller's own identity. It has a tick to itself, which keeps the order. */
  nextAs({ clockseq, nodeHead, nodeTail }: Identity, minTick: number): Words {
    const { cursor } = this;
    takeTick(cursor, this.now(), minTick, MAX_CLOCKSEQ);
    return packWords(cursor.msecs, cursor.tick, clockseq, nodeHead, nodeTail);
  }

  private now(): number {
    return Math.floor(readClock(this.clock, MAX_MSECS));
  }
}

let threadSource: Source | undefined;

export function defaultSource(): Source {
  threadSource ??= new Source(
    sharedState('monotonic-id/cursor', createCursor),
    dateClock,
    undefined,
  );
  return threadSource;
}
