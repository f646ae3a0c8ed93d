// What to forget when a process may have been copied, as a restored snapshot is.
import { sharedState } from './shared-state.js';

/** How often this thread has been reseeded, and who wants to know. Releases share this shape. */
interface Reseeds {
  count: number;
  readonly listeners: Set<() => void>;
}

let reseeds: Reseeds | undefined;

function sharedReseeds(): Reseeds {
  reseeds ??= sharedState('seed', () => {
    reseedAroundSnapshot();
    return { count: 1, listeners: new Set() };
  });
  return reseeds;
}

/**
 * Asking Node's `v8` module would delay every program's first ID by 2 ms. Either of these signs is
 * enough: the flag that builds a snapshot, or the lack of shared memory, which V8 leaves out of one.
 */
function mayBeBuildingSnapshot(): boolean {
  // These have no such snapshots, and their first use of `process` would slow down a first ID.
  if ('Deno' in globalThis || 'Bun' in globalThis) return false;
  return !globalThis.SharedArrayBuffer || /snapshot|sea/.test(`${globalThis.process.execArgv}`);
}

// Asked for at run time, so that bundlers see no `node:` import.
const startupSnapshot = () => globalThis.process.getBuiltinModule('v8').startupSnapshot;

/** Whether Node is building a startup snapshot, which cannot hold most of its native objects. */
export function isBuildingSnapshot(): boolean {
  try {
    return mayBeBuildingSnapshot() && Boolean(startupSnapshot().isBuildingSnapshot());
  } catch {
    return false;
  }
}

function reseedAroundSnapshot(): void {
  try {
    if (!mayBeBuildingSnapshot()) return;
    const snapshot = startupSnapshot();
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
  sharedReseeds().count++;
  for (const listener of sharedReseeds().listeners) listener();
}

/** Calls `listener` on every {@link reseed}. Adding one listener twice has no further effect. */
export function onReseed(listener: () => void): void {
  sharedReseeds().listeners.add(listener);
}

/** Undoes {@link onReseed}. */
export function offReseed(listener: () => void): void {
  sharedReseeds().listeners.delete(listener);
}

/**
 * A positive number that changes on every {@link reseed}. Objects that can be garbage collected
 * compare it, since a listener would keep them alive.
 */
export function currentSeed(): number {
  return (reseeds ?? sharedReseeds()).count;
}
