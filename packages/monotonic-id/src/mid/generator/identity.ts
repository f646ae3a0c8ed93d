// The clock sequence and node, which tell one stream of IDs from another.
import { type RandomSource, randomWords, readWord, takeRandomWords } from '@ids/core/internal';
import { MAX_CLOCKSEQ } from '../format/words.js';

export interface Identity {
  clockseq: number;
  /** The node's first 2 bytes. */
  nodeHead: number;
  /** The node's last 4 bytes. */
  nodeTail: number;
}

// It keeps a random node apart from every real network card (RFC 9562, section 6.10).
const MULTICAST_BIT = 0x100;

function identityOf(head: number, nodeTail: number): Identity {
  return { clockseq: (head >> 16) & MAX_CLOCKSEQ, nodeHead: head & 0xffff, nodeTail };
}

/** Reads 2 bytes of clock sequence and 6 of node. */
export function readIdentity(bytes: ArrayLike<number>, at: number): Identity {
  return identityOf(readWord(bytes, at), readWord(bytes, at + 4));
}

/** A random identity, with the multicast bit set. */
export function drawIdentity(random?: RandomSource): Identity {
  if (random) {
    const bytes = new Uint8Array(8);
    random(bytes);
    return identityOf(readWord(bytes, 0) | MULTICAST_BIT, readWord(bytes, 4));
  }
  const at = takeRandomWords(2);
  return identityOf(randomWords[at] | MULTICAST_BIT, randomWords[at + 1]);
}
