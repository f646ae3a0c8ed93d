import { append, CLOSED, freeSlots, LOCK, type Ring, SIGNAL, unlock } from '../cache/ring.js';
import type { Hasher } from '../hashers/hasher.js';
import { BATCH } from '../hashers/memory-map.js';

/** What a worker is told when it starts. */
export interface Assignment {
  readonly ring: Ring;
  /** The worker's number, from 1, which marks the lock as its own. */
  readonly worker: number;
  /** How long it waits at a full ring before it ends. */
  readonly idleMs: number;
  readonly module: WebAssembly.Module | undefined;
}

type BatchHasher = Pick<Hasher, 'hashBatch'>;

/** Keeps the ring full until it is closed, or has been full for `idleMs`. */
function produce({ ring, worker, idleMs }: Assignment, hasher: BatchHasher): void {
  const { header } = ring;
  let digests: Uint8Array = new Uint8Array(0);
  for (;;) {
    // Read before the things that it signals, so that no change slips in before the wait.
    const signal = Atomics.load(header, SIGNAL);
    if (Atomics.load(header, CLOSED)) return;
    if (freeSlots(ring) === 0) {
      if (Atomics.wait(header, SIGNAL, signal, idleMs) === 'timed-out') return;
      continue;
    }
    // Hashed in private memory, so that the lock is held only for a copy.
    if (digests.length === 0) digests = hasher.hashBatch(BATCH);
    const holder = Atomics.compareExchange(header, LOCK, 0, worker);
    if (holder === 0) {
      digests = append(ring, digests);
      unlock(ring, worker);
    } else {
      Atomics.wait(header, LOCK, holder, 100);
    }
  }
}

/** The whole life of a worker, on Node or the web. */
export function runWorker(hasherFor: (assignment: Assignment) => BatchHasher): void {
  const threads = globalThis.process?.getBuiltinModule?.('worker_threads');
  if (threads?.workerData) {
    produce(threads.workerData, hasherFor(threads.workerData));
    return;
  }
  self.onmessage = ({ data }: MessageEvent<Assignment>): void => {
    produce(data, hasherFor(data));
    self.postMessage('finished');
  };
  // Unlike a thrown error, this one would not reach the parent.
  self.onmessageerror = (): void => self.postMessage('failed');
}
