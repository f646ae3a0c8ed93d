// What this runtime offers. Any global may be missing, or be a stub that throws.
import { isBuildingSnapshot } from '@ids/core/internal';

/** What `read` returns, or `undefined` if it throws. */
export function attempt<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

// Asked for at run time, so that bundlers see no `node:` import.
export function nodeThreads(): typeof import('node:worker_threads') | undefined {
  return attempt(() => process.getBuiltinModule('worker_threads'));
}

// Node has no shared memory while it builds a startup snapshot.
const LOADED_WITH_SHARED_MEMORY = typeof SharedArrayBuffer === 'function';

/** Node 24 aborts the whole process if a worker uses `crypto` after a snapshot that had loaded it. */
function mayBeFromSnapshot(): boolean {
  const flags = attempt(() => process.execArgv.join()) ?? '';
  return !LOADED_WITH_SHARED_MEMORY || flags.includes('--snapshot-blob');
}

function hasSharedMemory(): boolean {
  return attempt(() => Atomics.notify(new Int32Array(new SharedArrayBuffer(4)), 0)) === 0;
}

export function canUseWorkers(): boolean {
  if (!hasSharedMemory() || mayBeFromSnapshot()) return false;
  return Boolean(nodeThreads() ?? attempt(() => crossOriginIsolated && Worker));
}

export function logicalCpus(): number {
  return (
    attempt(() => process.getBuiltinModule('os').availableParallelism()) ||
    attempt(() => navigator.hardwareConcurrency) ||
    1
  );
}

function afterMessage(task: () => void): true {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = (): void => {
    port1.close();
    task();
  };
  port2.postMessage(0);
  return true;
}

/**
 * Calls `task` once other work has had a turn, and keeps the process alive until then. A message is
 * the first choice, since fake timers do not hold it back.
 */
export function afterOneTurn(task: () => void): void {
  // Node aborts if a startup snapshot meets a `MessageChannel`.
  if (!isBuildingSnapshot() && attempt(() => afterMessage(task))) return;
  if (attempt(() => setTimeout(task)) === undefined) void Promise.resolve().then(task);
}

let cleanUps: FinalizationRegistry<() => void> | undefined;

/** Calls `cleanUp`, which must not refer to `target`, once that is collected, if the host can tell. */
export function afterCollection(target: object, cleanUp: () => void): void {
  // Node aborts if a startup snapshot meets a `FinalizationRegistry`.
  if (isBuildingSnapshot()) return;
  attempt(() => {
    cleanUps ??= new FinalizationRegistry((due) => due());
    cleanUps.register(target, cleanUp);
  });
}
