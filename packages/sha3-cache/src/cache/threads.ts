import type { Assignment } from '../workers/produce.js';

/** Ends a worker, and resolves once it has gone. */
export type Terminate = () => Promise<unknown>;

/** Called once when a worker has gone. `finished` is false if it crashed or never started. */
type OnEnd = (finished: boolean) => void;

// Asked for at run time, so that bundlers see no `node:` import.
function nodeThreads(): typeof import('node:worker_threads') | undefined {
  return globalThis.process?.getBuiltinModule?.('worker_threads');
}

// Node has no shared memory while it builds a startup snapshot.
const LOADED_WITH_SHARED_MEMORY = typeof SharedArrayBuffer === 'function';

/** Node 24 aborts the whole process if a worker uses `crypto` after a snapshot that had loaded it. */
function mayBeFromSnapshot(): boolean {
  return !LOADED_WITH_SHARED_MEMORY || /--snapshot-blob/.test(`${globalThis.process?.execArgv}`);
}

export function canUseWorkers(): boolean {
  if (typeof SharedArrayBuffer !== 'function' || mayBeFromSnapshot()) return false;
  return Boolean(nodeThreads() ?? (globalThis.crossOriginIsolated && globalThis.Worker));
}

export function logicalCpus(): number {
  const os = globalThis.process?.getBuiltinModule?.('os');
  return os?.availableParallelism?.() || globalThis.navigator?.hardwareConcurrency || 1;
}

function spawnOnWeb(source: string, assignment: Assignment, onEnd: OnEnd): Terminate {
  const url = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  const worker = new Worker(url);
  let ended = false;

  function end(finished: boolean): void {
    if (ended) return;
    ended = true;
    worker.terminate();
    URL.revokeObjectURL(url);
    onEnd(finished);
  }

  worker.onmessage = ({ data }) => end(data === 'finished');
  worker.onerror = (event) => {
    event.preventDefault();
    end(false);
  };
  worker.postMessage(assignment);
  return async () => end(true);
}

/** Starts a worker that does not keep the process alive. It may throw at once. */
export function spawn(source: string, assignment: Assignment, onEnd: OnEnd): Terminate {
  const threads = nodeThreads();
  if (!threads) return spawnOnWeb(source, assignment, onEnd);
  // With the parent's flags and environment, its preloaded modules would run here too.
  const worker = new threads.Worker(source, {
    eval: true,
    workerData: assignment,
    execArgv: [],
    env: {},
  });
  let crashed = false;
  worker.on('error', () => {
    crashed = true;
  });
  worker.on('exit', (code) => onEnd(code === 0 && !crashed));
  worker.unref();
  return () => {
    worker.ref();
    return worker.terminate();
  };
}
