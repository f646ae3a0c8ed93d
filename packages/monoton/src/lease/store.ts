/** The version of the records that both stores keep. Change it only together with a migration. */
export const FORMAT = '1';

/** Who asks, and on what terms. */
export interface Terms {
  readonly namespace: string;
  /** The name of the layout, which every holder in the namespace must share. */
  readonly layout: string;
  readonly maxNode: number;
  /** A random token, new for each lease. */
  readonly holder: string;
  readonly ttlMs: number;
}

/** A namespace's stored format and layout and, if they fit and a node was free, that node. */
export interface Claim {
  readonly format: string;
  readonly layout: string;
  readonly node?: number | undefined;
  /** The highest time that any earlier holder of the node may have used. */
  readonly ceiling?: bigint | undefined;
}

/** A server's records of one namespace, as one holder sees them. */
export interface LeaseStore {
  /** Takes the lowest node whose lease is over, or else a new one. */
  claim(): Promise<Claim>;
  /** Extends the lease and raises the ceiling. Resolves to `false` if the node is not ours. */
  renew(node: number, ceiling: bigint): Promise<boolean>;
  /** Frees the node, if it is ours, and lowers the ceiling to the last time used. */
  release(node: number, ceiling: bigint): Promise<void>;
}
