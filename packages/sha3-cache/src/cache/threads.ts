// Starts a worker, on Node or the web, behind one interface.

import { nodeThreads } from './host.js';
import type { Assignment, Report } from './messages.js';

/** A running worker. */
export interface Thread {
  /** Sets whether it keeps the process alive. At first it does not. */
  keepAlive(wanted: boolean): void;
  /** Ends it, and resolves once it has gone. */
  terminate(): Promise<unknown>;
}

export interface ThreadEvents {
  /** The ring has reached the level that its reader watches for. */
  onFilled(): void;
  /** Called once, when the worker has gone. `finished` is false if it crashed or never started. */
  onEnd(finished: boolean): void;
}

function spawnOnWeb(source: string, assignment: Assignment, events: ThreadEvents): Thread {
  const url = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  const worker = new Worker(url);
  let ended = false;

  function end(finished: boolean): void {
    if (ended) return;
    ended = true;
    worker.terminate();
    URL.revokeObjectURL(url);
    events.onEnd(finished);
  }

  worker.onmessage = ({ data }: MessageEvent<Report>) =>
    data === 'filled' ? events.onFilled() : end(data === 'finished');
  worker.onerror = (event) => {
    event.preventDefault();
    end(false);
  };
  worker.postMessage(assignment);
  return { keepAlive() {}, terminate: async () => end(true) };
}

/** Starts a worker. It may throw at once. */
export function spawn(source: string, assignment: Assignment, events: ThreadEvents): Thread {
  const threads = nodeThreads();
  if (!threads) return spawnOnWeb(source, assignment, events);
  // With the parent's flags and environment, its preloaded modules would run here too.
  const worker = new threads.Worker(source, {
    eval: true,
    workerData: assignment,
    execArgv: [],
    env: {},
  });
  let crashed = false;
  worker.on('message', events.onFilled);
  worker.on('error', () => {
    crashed = true;
  });
  worker.on('exit', (code) => events.onEnd(code === 0 && !crashed));
  worker.unref();
  return {
    keepAlive: (wanted) => (wanted ? worker.ref() : worker.unref()),
    terminate() {
      worker.ref();
      return worker.terminate();
    },
  };
}
