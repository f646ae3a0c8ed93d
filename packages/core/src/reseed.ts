import { sharedState } from './shared-state.js';

interface Seed {
  count: number;
  readonly listeners: Set<() => void>;
}

let seed: Seed | undefined;

function sharedSeed(): Seed {
  seed ??= sharedState('seed', () => {
    reseedAroundSnapshot();
    return { count: 1, listeners: new Set() };
  });
  return seed;
}

function reseedAroundSnapshot(): void {
  try {
    // Asked for at run time, so that bundlers see no `node:` import.
    const snapshot = globalThis.process.getBuiltinModule('v8').startupSnapshot;
    // Queued twice to run after the user's own callbacks, which may draw IDs.
    snapshot.addSerializeCallback(() => snapshot.addSerializeCallback(reseed));
    snapshot.addDeserializeCallback(reseed);
  } catch {
    // Anywhere but in a snapshot being built, these calls are missing or refuse.
  }
}

/**
 * Drops every pooled random byte, pre-computed ID, random node, clock anchor and node lease that
 * this thread holds. Call it when a VM snapshot is restored. Node's own startup snapshots need no
 * call.
 */
export function reseed(): void {
  sharedSeed().count++;
  for (const listener of sharedSeed().listeners) listener();
}

/** Calls `listener` on every {@link reseed}. Adding one listener twice has no further effect. */
export function onReseed(listener: () => void): void {
  sharedSeed().listeners.add(listener);
}

/** Undoes {@link onReseed}. */
export function offReseed(listener: () => void): void {
  sharedSeed().listeners.delete(listener);
}

/**
 * A positive number that changes on every {@link reseed}. Objects that can be garbage collected
 * compare it, since a listener would keep them alive.
 */
export function currentSeed(): number {
  return (seed ?? sharedSeed()).count;
}
