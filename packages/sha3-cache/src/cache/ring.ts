/**
 * A ring of digests, filled by any number of threads and read by one.
 *
 * Positions count modulo twice the capacity. That tells a full ring from an empty one, and keeps
 * them far from overflow however many IDs pass through.
 */
export interface Ring {
  readonly header: Int32Array;
  readonly slots: Uint8Array;
  readonly capacity: number;
  readonly digestLength: number;
  /** Whether other threads can see it. If not, it needs no `Atomics`, which the host may lack. */
  readonly shared: boolean;
}

// The header's cells. The writers' and the reader's lie on separate cache lines.
/** Everything before this position is wholly written. */
const WRITTEN = 0;
/** The number of the worker that is writing, or 0. */
export const LOCK = 1;
/** Everything before this position may be overwritten. */
export const READ = 16;
/** Changes whenever a sleeping worker should look again. */
export const SIGNAL = 17;
/** 1 once the ring is abandoned. */
export const CLOSED = 18;
/** The reader wants a message when the ring holds this many digests. 0 if it wants none. */
export const WATCHED_LEVEL = 19;

const HEADER_BYTES = 128;

function load({ header, shared }: Ring, cell: number): number {
  return shared ? Atomics.load(header, cell) : header[cell];
}

export function store({ header, shared }: Ring, cell: number, value: number): void {
  if (shared) Atomics.store(header, cell, value);
  else header[cell] = value;
}

export function createRing(capacity: number, digestLength: number, shared: boolean): Ring {
  const buffer = new (shared ? SharedArrayBuffer : ArrayBuffer)(
    HEADER_BYTES + capacity * digestLength,
  );
  return {
    header: new Int32Array(buffer, 0, HEADER_BYTES / 4),
    slots: new Uint8Array(buffer, HEADER_BYTES),
    capacity,
    digestLength,
    shared,
  };
}

/** How many digests lie from the position `read` up to what is written. */
export function countFrom(ring: Ring, read: number): number {
  const lap = 2 * ring.capacity;
  return (load(ring, WRITTEN) - read + lap) % lap;
}

export function freeSlots(ring: Ring): number {
  return ring.capacity - countFrom(ring, load(ring, READ));
}

/** Adds as many digests as fit, and returns the rest. Only one thread may be in here at a time. */
export function append(ring: Ring, digests: Uint8Array): Uint8Array {
  const { slots, capacity, digestLength } = ring;
  const count = Math.min(digests.length / digestLength, freeSlots(ring));
  const written = load(ring, WRITTEN);
  const start = (written % capacity) * digestLength;
  const length = count * digestLength;
  const beforeEnd = Math.min(length, slots.length - start);
  slots.set(digests.subarray(0, beforeEnd), start);
  slots.set(digests.subarray(beforeEnd, length));
  // Last, so that a writer that dies above leaves nothing to be read.
  store(ring, WRITTEN, (written + count) % (2 * capacity));
  return digests.subarray(length);
}

export function wakeWorkers({ header }: Ring): void {
  Atomics.add(header, SIGNAL, 1);
  Atomics.notify(header, SIGNAL);
}

/** Frees the lock if this worker holds it. */
export function unlock({ header }: Ring, worker: number): void {
  Atomics.compareExchange(header, LOCK, worker, 0);
  Atomics.notify(header, LOCK);
}
