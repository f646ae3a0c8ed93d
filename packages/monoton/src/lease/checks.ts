// Checks of the arguments that a connection URL is most often mistaken for. They never show a string.
import {
  checkOptions,
  IdError,
  invalid,
  type OptionNames,
  warnOfMisspeltOptions,
} from '@ids/core/internal';

function refuseString(name: string, expected: string, value: unknown): void {
  if (typeof value !== 'string') return;
  throw new IdError('INVALID_ARGUMENT', `${name} must be ${expected}, got a string`);
}

/** Refuses a client that lacks the method which its store calls. */
export function checkClient<Client>(client: Client, method: keyof Client, expected: string): void {
  refuseString('client', expected, client);
  if (typeof client?.[method] !== 'function') throw invalid('client', expected, client);
}

/** Refuses what the user's function returned in place of a new client. */
export function refuseNewClient(expected: string): never {
  const message = `client must be a function that returns ${expected}, got one that returns something else`;
  throw new IdError('INVALID_ARGUMENT', message);
}

/** Returns `options` if it is an object, and warns of any of `names` that is misspelt. */
export function checkNamedOptions<Options extends object>(
  options: Options,
  names: OptionNames,
): Options {
  refuseString('options', 'an object', options);
  warnOfMisspeltOptions(checkOptions(options), names);
  return options;
}
