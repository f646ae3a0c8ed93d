// What `leaseNode` does on either server: it checks the options, and takes the first lease.
import { checkInteger, checkOptions, checkSignal, IdError, invalid } from '@ids/core/internal';
import { layoutName } from '../format/layout.js';
import { tickLength } from '../format/time.js';
import { checkSettings, type MonotonOptions, type Settings } from '../generator/options.js';
import { takeReading } from '../sequencers/sequencer.js';
import { untilAborted } from './abort.js';
import { Keeper } from './keeper.js';
import { type LeasedMonoton, leasedMonoton } from './leased-monoton.js';
import type { LeaseStore, Terms } from './store.js';

/** Options for `leaseNode`. */
export interface LeaseOptions extends Pick<MonotonOptions, 'sequencer' | 'initialTime' | 'after'> {
  /** The group of generators whose IDs must differ: 1 to 200 characters. Defaults to `'default'`. */
  namespace?: string | undefined;
  /** How long a lease lasts without renewal, from 100 ms to a day. Defaults to 30 seconds. */
  ttlMs?: number | undefined;
  /** Whether to replace a lost lease in the background. Without it, a loss is for good. */
  reacquire?: boolean | undefined;
  /** Stops the wait for the first lease. Once `leaseNode` has resolved, it has no effect. */
  signal?: AbortSignal | undefined;
}

const TIMERS = ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'] as const;

function checkTimers(): void {
  const missing = TIMERS.find((name) => typeof globalThis[name] !== 'function');
  if (missing) {
    const message = `leaseNode needs ${missing}, which this host lacks: use a Monoton with a fixed node`;
    throw new IdError('INVALID_ARGUMENT', message);
  }
}

function checkNamespace(namespace: unknown): string {
  // PostgreSQL cannot store NUL, and UTF-8 cannot hold half a surrogate pair.
  if (typeof namespace === 'string' && /^[^\0\p{Cs}]{1,200}$/u.test(namespace)) return namespace;
  throw invalid('namespace', 'well-formed text of 1 to 200 characters, without NUL', namespace);
}

/** A lease needs the length of a tick, and a sequencer that gives a usable time from the start. */
function checkLeasable({ sequencer, layout, start }: Settings, initialTime: unknown): void {
  tickLength(layout.nanosecondsPerTick);
  const [time] = takeReading(sequencer, layout.maxCounter, layout.finalTime);
  if (time < layout.initialTime && start.time < layout.initialTime) {
    throw invalid('initialTime', 'in the past', initialTime);
  }
}

export async function leaseFrom(
  createStore: (terms: Terms) => LeaseStore,
  options: LeaseOptions,
): Promise<LeasedMonoton> {
  // Bad arguments are refused before the server hears of them, since it keeps a layout for good.
  const {
    namespace = 'default',
    ttlMs = 30_000,
    reacquire = false,
    signal,
  } = checkOptions(options);
  const settings = checkSettings(options);
  checkLeasable(settings, options.initialTime);
  if (typeof reacquire !== 'boolean') throw invalid('reacquire', 'true or false', reacquire);
  checkSignal(signal);
  checkTimers();
  const terms: Terms = {
    namespace: checkNamespace(namespace),
    layout: layoutName(settings.layout),
    ttlMs: checkInteger('ttlMs', ttlMs, 100, 86_400_000),
  };
  const store = createStore(terms);
  if (signal?.aborted) throw signal.reason;

  const keeper = new Keeper(settings, store, terms, reacquire);
  const acquired = keeper.acquire(() => !signal?.aborted);
  try {
    await untilAborted(acquired, signal);
  } catch (error) {
    // The abort may have come just after the lease did.
    acquired.then(() => keeper.release()).catch(() => {});
    throw error;
  }
  return leasedMonoton(keeper);
}
