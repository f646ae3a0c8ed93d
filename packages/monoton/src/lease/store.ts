// What leases ask of a server. It keeps one record for each node in use: the holder's token, when the
// lease expires, and the ceiling, which is the highest time that any holder of the node may have used.

/** The version of the records that both stores keep. Change it only together with a migration. */
export const FORMAT = '1';

/** What stays the same from one lease of a generator to the next. */
export interface Terms {
  readonly namespace: string;
  /** The name of the layout, which every holder in the namespace must share. */
  readonly layout: string;
  readonly ttlMs: number;
}

export interface NodeRecord {
  readonly node: number;
  readonly ceiling: bigint;
}

/** A record that has just been taken. */
export interface Grant {
  /** What the store calls the record. */
  readonly record: string;
  /** The highest time that any earlier holder of the node may have used. */
  readonly ceiling: bigint;
}

export interface Survey {
  /** The records that nobody holds. */
  readonly free: NodeRecord[];
  /** Each node below this has a record for good. */
  readonly recordedNodes: number;
  /** In Unix milliseconds. */
  readonly serverTime: number;
}

/** A server's records of one namespace. `holder` is a random token, new for each lease. */
export interface LeaseStore {
  /** Adds the namespace if it is new, and resolves to the format and layout that it has. */
  open(): Promise<{ format: string; layout: string }>;
  /** First raises the count of recorded nodes, if it is below `recordedNodes`. */
  survey(recordedNodes: number): Promise<Survey>;
  /** Takes a node if its record is free. */
  takeFree(holder: string, node: number): Promise<Grant | undefined>;
  /**
   * Takes a node if it has no record. If it can, it reuses a free record whose node is at least
   * `firstDrawn` and whose ceiling is below `now`, and raises the namespace's floor to that ceiling.
   * The node starts from that floor.
   */
  takeNew(
    holder: string,
    node: number,
    firstDrawn: number,
    now: bigint,
  ): Promise<Grant | undefined>;
  /** Extends the lease and raises the ceiling. Resolves to `false` if the node is not the holder's. */
  renew(holder: string, record: string, ceiling: bigint): Promise<boolean>;
  /** Frees the node, if it is the holder's, and lowers the ceiling to the last time used. */
  release(holder: string, record: string, ceiling: bigint): Promise<void>;
}
