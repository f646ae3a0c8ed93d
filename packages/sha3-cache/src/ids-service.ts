import { checkOptions } from '@ids/core/internal';
import { SHA3_WORKER } from './generated/sha3-worker.js';
import { digestLengthOf, type Mode, sha3Hasher } from './hashers/sha3.js';
import { Id } from './id.js';
import { type CacheOptions, Service } from './service.js';

/** Options for {@link IdsService}. */
export interface ServiceOptions extends CacheOptions {
  /** The hash function. Defaults to `'sha3-256'`. */
  mode?: Mode | undefined;
}

/** A cache of SHA-3 IDs that worker threads keep full, once `start()` is called. */
export class IdsService extends Service<Id> {
  constructor(options: ServiceOptions = {}) {
    const digestLength = digestLengthOf(checkOptions(options).mode);
    super(options, {
      hasher: () => sha3Hasher(digestLength),
      // Workers carry no hash function but the kernel.
      workerSource: () => (sha3Hasher(digestLength).module ? SHA3_WORKER : undefined),
      wrap: (bytes) => new Id(bytes),
    });
  }
}
