// The life of a worker. codegen/generate.ts bundles this into a string.
import type { Assignment, Report } from '../cache/messages.js';
import {
  append,
  CLOSED,
  freeSlots,
  LOCK,
  type Ring,
  SIGNAL,
  unlock,
  WATCHED_LEVEL,
} from '../cache/ring.js';
import type { Hasher } from '../hashers/hasher.js';
import { BATCH } from '../hashers/memory-map.js';

type BatchHasher = Pick<Hasher, 'hashBatch'>;

/** A worker that sleeps for more than this share of its time leaves its work to the others. */
const MAX_SHARE_ASLEEP = 0.75;
/** The lock is freed with a notification, so this only bounds the cost of a lost one. */
const LOCK_WAIT_MS = 100;

/** Whether the ring is as full as its reader asked for. It is true once for each request. */
function reachesWatchedLevel(ring: Ring): boolean {
  const level = Atomics.load(ring.header, WATCHED_LEVEL);
  if (level === 0 || ring.capacity - freeSlots(ring) < level) return false;
  return Atomics.compareExchange(ring.header, WATCHED_LEVEL, level, 0) === level;
}

/** Keeps the ring full until it is closed, or this worker is no longer needed. */
export function produce(
  { ring, worker, reviewMs }: Assignment,
  hasher: BatchHasher,
  onFilled: () => void,
): void {
  const { header } = ring;
  let digests: Uint8Array = new Uint8Array(0);
  let periodStart = performance.now();
  let asleepMs = 0;
  for (;;) {
    // Read before the things that it signals, so that no change slips in before the wait.
    const signal = Atomics.load(header, SIGNAL);
    if (Atomics.load(header, CLOSED)) return;
    if (reachesWatchedLevel(ring)) onFilled();

    const now = performance.now();
    if (now - periodStart >= reviewMs) {
      if (asleepMs > (now - periodStart) * MAX_SHARE_ASLEEP) return;
      periodStart = now;
      asleepMs = 0;
    }
    if (freeSlots(ring) === 0) {
      Atomics.wait(header, SIGNAL, signal, periodStart + reviewMs - now);
      asleepMs += performance.now() - now;
      continue;
    }

    // Hashed in private memory, so that the lock is held only for a copy.
    if (digests.length === 0) digests = hasher.hashBatch(BATCH);
    const holder = Atomics.compareExchange(header, LOCK, 0, worker);
    if (holder === 0) {
      digests = append(ring, digests);
      unlock(ring, worker);
    } else {
      Atomics.wait(header, LOCK, holder, LOCK_WAIT_MS);
    }
  }
}

/** Takes an assignment, on Node or the web, and carries it out. */
export function runWorker(hasherFor: (assignment: Assignment) => BatchHasher): void {
  const threads = globalThis.process?.getBuiltinModule?.('worker_threads');
  const report = (message: Report): void => (threads?.parentPort ?? self).postMessage(message);
  const work = (assignment: Assignment): void =>
    produce(assignment, hasherFor(assignment), () => report('filled'));
  if (threads?.workerData) {
    work(threads.workerData);
    return;
  }
  self.onmessage = ({ data }: MessageEvent<Assignment>): void => {
    work(data);
    report('finished');
  };
  // Unlike a thrown error, this one would not reach the parent.
  self.onmessageerror = (): void => report('failed');
}
