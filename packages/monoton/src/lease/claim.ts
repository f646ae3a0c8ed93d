// Chooses a node and takes it. The server refuses a node that is in use, but only while it has its
// records. So nodes are drawn at random, and two holders are unlikely to meet even if it loses them.
import { IdError, mustBe } from '@ids/core/internal';
import type { Layout } from '../format/layout.js';
import { tickAt } from '../format/time.js';
import { randomBelow, randomToken, shuffled } from './random.js';
import { FORMAT, type Grant, type LeaseStore, type NodeRecord, type Terms } from './store.js';

/** A node that the server has granted. */
export interface Claim extends Grant {
  readonly node: number;
  readonly holder: string;
}

/** With at most two digits of node, each node keeps a record of its own, and all can be leased. */
const FEW_NODES = 62 ** 2;
/** Holders of version 1.0 count up from node 0, unaware of drawn nodes. They are left this share. */
const COUNTED_SHARE = 1 / 64;
/** Even with nine nodes in ten leased, this many draws all miss less than once in 10^11. */
const MAX_DRAWS = 256;
/** A time further than this ahead of another comes from a clock that is wrong. */
const MAX_SKEW_MS = 60_000;
/** How many records the holders whose clocks are ahead may leave, before they must reuse them. */
const MAX_RECORDS_AHEAD = 64;

/** Throws unless the namespace is new, or was made for these terms. */
export async function openNamespace(store: LeaseStore, terms: Terms): Promise<void> {
  const { format, layout } = await store.open();
  if (format !== FORMAT) {
    throw new IdError('LEASE_MISMATCH', mustBe("the namespace's record format", FORMAT, format));
  }
  if (layout !== terms.layout) {
    const message = `sequencer and initialTime must match the namespace's (${layout}), got ${terms.layout}`;
    throw new IdError('LEASE_MISMATCH', message);
  }
}

/** One holder's search for a node. */
interface Search {
  readonly store: LeaseStore;
  readonly holder: string;
  /** How many nodes the layout has. Leases keep to the lower half, as the command uses the upper. */
  readonly nodes: number;
  readonly ticksIn: (milliseconds: number) => bigint;
  /** Whether the holder, starting above this record's ceiling, would still show about its own time. */
  readonly isTimely: (record: NodeRecord) => boolean;
}

async function takeOneOf(
  { store, holder }: Search,
  records: NodeRecord[],
): Promise<Claim | undefined> {
  for (const { node } of shuffled(records)) {
    const grant = await store.takeFree(holder, node);
    if (grant) return { ...grant, holder, node };
  }
  return undefined;
}

/** Gives every node of the lower half a record, and the upper ones as the need arises. */
async function takeAmongFew(search: Search, wanted: number): Promise<Claim | undefined> {
  const { store, nodes, isTimely } = search;
  const { free, recordedNodes } = await store.survey(wanted);
  const lower = free.filter((record) => isTimely(record) && record.node < nodes / 2);
  const upper = free.filter((record) => isTimely(record) && record.node >= nodes / 2);
  const claim = (await takeOneOf(search, lower)) ?? (await takeOneOf(search, upper));
  if (claim) return claim;
  if (recordedNodes < nodes) return takeAmongFew(search, recordedNodes + 1);
  const untimely = free.filter((record) => !isTimely(record));
  return takeOneOf(search, untimely);
}

async function drawAmongMany(search: Search): Promise<Claim | undefined> {
  const { store, holder, nodes, ticksIn, isTimely } = search;
  const { free, serverTime } = await store.survey(0);

  // A record is reused for a new node only once the server's clock has passed its ceiling. Holders
  // whose clocks are far ahead would add records without end, so they take each other's nodes.
  const farAhead = ticksIn(serverTime + MAX_SKEW_MS);
  const ahead = free.filter((record) => record.ceiling > farAhead && isTimely(record));
  const claim = ahead.length >= MAX_RECORDS_AHEAD && (await takeOneOf(search, ahead));
  if (claim) return claim;

  const firstDrawn = Math.ceil(nodes * COUNTED_SHARE);
  for (let draws = 0; draws < MAX_DRAWS; draws++) {
    const node = firstDrawn + randomBelow(Math.floor(nodes / 2) - firstDrawn);
    const grant = await store.takeNew(holder, node, firstDrawn, ticksIn(serverTime));
    if (grant) return { ...grant, holder, node };
  }
  return undefined;
}

/** Takes a node for a holder whose time is `time`, or throws `NO_FREE_NODE`. */
export async function claimNode(store: LeaseStore, layout: Layout, time: bigint): Promise<Claim> {
  const nodes = layout.maxNode + 1;
  const ticksIn = (milliseconds: number): bigint => tickAt(milliseconds, layout.nanosecondsPerTick);
  const isTimely = ({ ceiling }: NodeRecord): boolean => ceiling <= time + ticksIn(MAX_SKEW_MS);
  const search: Search = { store, holder: randomToken(), nodes, ticksIn, isTimely };
  const claim = await (nodes <= FEW_NODES
    ? takeAmongFew(search, nodes / 2)
    : drawAmongMany(search));
  if (claim) return claim;
  throw new IdError('NO_FREE_NODE', `none of the namespace's ${nodes} nodes is free to lease`);
}
