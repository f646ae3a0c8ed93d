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

const HEADER_BYTES = 128;

// Where there is no shared memory there may be no Atomics either, and no need of them.
function load(header: Int32Array, cell: number): number {
  return globalThis.Atomics?.load(header, cell) ?? header[cell];
}

export function store(header: Int32Array, cell: number, value: number): void {
  if (globalThis.Atomics) Atomics.store(header, cell, value);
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
  };
}

/** How many digests lie from the position `read` up to what is written. */
export function countFrom({ header, capacity }: Ring, read: number): number {
  return (load(header, WRITTEN) - read + 2 * capacity) % (2 * capacity);
}

export function freeSlots(ring: Ring): number {
  return ring.capacity - countFrom(ring, load(ring.header, READ));
}

/** Adds as many digests as fit, and returns the rest. Only one thread may be in here at a time. */
export function append(ring: Ring, digests: Uint8Array): Uint8Array {
  const { header, slots, capacity, digestLength } = ring;
  const count = Math.min(digests.length / digestLength, freeSlots(ring));
  const written = load(header, WRITTEN);
  const start = (written % capacity) * digestLength;
  const length = count * digestLength;
  const beforeEnd = Math.min(length, slots.length - start);
  slots.set(digests.subarray(0, beforeEnd), start);
  slots.set(digests.subarray(beforeEnd, length));
  // Last, so that a writer that dies above leaves nothing to be read.
  store(header, WRITTEN, (written + count) % (2 * capacity));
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
