import { IdError, invalid } from '@ids/core/internal';

/** Refuses a client that lacks the method which its store calls. */
export function checkClient<Client>(client: Client, method: keyof Client, expected: string): void {
  if (typeof client?.[method] === 'function') return;
  // A string is likely a connection URL, whose password must not reach a log.
  if (typeof client === 'string') {
    throw new IdError('INVALID_ARGUMENT', `client must be ${expected}, got a string`);
  }
  throw invalid('client', expected, client);
}
