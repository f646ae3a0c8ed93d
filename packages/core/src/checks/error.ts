/** What went wrong. Codes never change between releases; messages may. */
export type IdErrorCode =
  | 'INVALID_ARGUMENT'
  | 'INVALID_ID'
  | 'INVALID_TIME'
  | 'NO_RANDOM_SOURCE'
  | 'MAX_NODE_CAPACITY_EXCEEDED'
  | 'MAX_BYTE_SIZE'
  | 'LEASE_LOST'
  | 'LEASE_MISMATCH'
  | 'NO_FREE_NODE'
  | 'SERVICE_STOPPED';

/** The error that every `@ids` package throws. Branch on `code`. */
export class IdError extends Error {
  /** What went wrong. */
  readonly code: IdErrorCode;

  constructor(code: IdErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.name = 'IdError';
    this.code = code;
  }
}
