import { fillRandom, IdError } from '@ids/core';
import {
  checkInteger,
  checkOptions,
  currentSeed,
  invalid,
  mustBe,
  toHex,
} from '@ids/core/internal';
import { millisecondSequencer } from '../clock-sequencers.js';
import { createLayout, layoutName } from '../layout.js';
import { Monoton, type MonotonOptions } from '../monoton.js';
import { takeReading } from '../sequencer.js';
import { tickLength } from '../time.js';
import { Lease } from './lease.js';
import { FORMAT, type LeaseStore, type Terms } from './store.js';

/** Options for `leaseNode`. */
export interface LeaseOptions extends Pick<MonotonOptions, 'sequencer' | 'initialTime'> {
  /** The group of generators whose IDs must differ: 1 to 200 characters. Defaults to `'default'`. */
  namespace?: string | undefined;
  /** How long a lease lasts without renewal, from 100 ms to a day. Defaults to 30 seconds. */
  ttlMs?: number | undefined;
}

/** A generator on a leased node. Once the lease may have lapsed, it throws `LEASE_LOST` for good. */
export class LeasedMonoton extends Monoton {
  readonly #release: () => Promise<void>;

  constructor(options: MonotonOptions, release: () => Promise<void>) {
    super(options);
    this.#release = release;
  }

  /** Stops issuing IDs at once, and frees the node for the next holder. Safe to call twice. */
  release(): Promise<void> {
    return this.#release();
  }

  /** The same as {@link release}, for `await using`. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.release();
  }
}

function checkNamespace(namespace: unknown): string {
  // PostgreSQL cannot store NUL, and UTF-8 cannot hold half a surrogate pair.
  if (typeof namespace === 'string' && /^[^\0\p{Cs}]{1,200}$/u.test(namespace)) return namespace;
  throw invalid('namespace', 'well-formed text of 1 to 200 characters, without NUL', namespace);
}

function newHolder(): string {
  const token = new Uint8Array(16);
  fillRandom(token);
  return toHex(token);
}

async function claimNode(
  store: LeaseStore,
  terms: Terms,
): Promise<{ node: number; floor: bigint }> {
  const { format, layout, node, ceiling = 0n } = await store.claim();
  if (format !== FORMAT) {
    throw new IdError('LEASE_MISMATCH', mustBe("the namespace's record format", FORMAT, format));
  }
  if (layout !== terms.layout) {
    const message = `sequencer and initialTime must match the namespace's (${layout}), got ${terms.layout}`;
    throw new IdError('LEASE_MISMATCH', message);
  }
  if (node === undefined) {
    throw new IdError('NO_FREE_NODE', `all ${terms.maxNode + 1} nodes of the namespace are leased`);
  }
  return { node, floor: ceiling };
}

export async function leaseFrom(
  openStore: (terms: Terms) => LeaseStore,
  options: LeaseOptions,
): Promise<LeasedMonoton> {
  const {
    namespace = 'default',
    ttlMs = 30_000,
    sequencer = millisecondSequencer(),
    initialTime,
  } = checkOptions(options);
  // Bad arguments are refused before the server hears of them, since it keeps a layout for good.
  new Monoton({ node: 0, sequencer, initialTime });
  tickLength(sequencer.nanosecondsPerTick);
  const layout = createLayout(sequencer, initialTime);
  const [time] = takeReading(sequencer, layout.maxCounter, layout.finalTime);
  if (time < layout.initialTime) throw invalid('initialTime', 'in the past', initialTime);
  const seed = currentSeed();
  const terms: Terms = {
    namespace: checkNamespace(namespace),
    layout: layoutName(layout),
    maxNode: layout.maxNode,
    holder: newHolder(),
    ttlMs: checkInteger('ttlMs', ttlMs, 100, 86_400_000),
  };

  const store = openStore(terms);
  const { node, floor } = await claimNode(store, terms);
  const lease = new Lease(store, sequencer, {
    node,
    floor,
    ttlMs,
    layout,
    seed,
    ticksWithRealTime: options.sequencer === undefined,
  });
  await lease.start();
  const { max, maxTime, nanosecondsPerTick } = sequencer;
  const leased = { max, maxTime, nanosecondsPerTick, next: () => lease.next() };
  return new LeasedMonoton({ node, sequencer: leased, initialTime }, () => lease.release());
}
