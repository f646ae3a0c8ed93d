// What `leaseNode` does on either server: it checks the options, and takes the first lease.
import { withoutCredentials } from './credentials.js';
import { type LeasedMonoton, leasedMonoton } from './leased-monoton.js';
import { checkLeaseOptions, type LeaseOptions } from './options.js';
import type { LeaseStore, Terms } from './store.js';

type CreateStore = (terms: Terms) => LeaseStore;

function checkArguments(createStore: CreateStore, options: LeaseOptions): [LeaseStore, Terms] {
  try {
    const terms = checkLeaseOptions(options);
    return [createStore(terms), terms];
  } catch (error) {
    // A refusal shows the value that came, which may be a connection URL in the wrong place.
    throw withoutCredentials(error);
  }
}

export async function leaseFrom(
  createStore: CreateStore,
  options: LeaseOptions,
): Promise<LeasedMonoton> {
  const [store, terms] = checkArguments(createStore, options);
  if (options.signal?.aborted) throw options.signal.reason;
  return leasedMonoton(store, terms, options);
}
