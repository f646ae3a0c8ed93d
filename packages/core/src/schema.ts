import { mustBe } from './messages.js';

/** A synchronous Standard Schema v1 validator (https://standardschema.dev) for IDs of type `Id`. */
export interface IdSchema<Id> {
  /** The properties that Standard Schema consumers read. */
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (
      value: unknown,
    ) =>
      | { readonly value: Id; readonly issues?: undefined }
      | { readonly issues: readonly { readonly message: string }[] };
    readonly types?: { readonly input: string; readonly output: Id } | undefined;
  };
}

/** A schema that passes what `accepts` does. `expected` completes the words "id must be". */
export function createSchema<Id>(
  accepts: (value: unknown) => boolean,
  expected: string,
): IdSchema<Id> {
  return {
    '~standard': {
      version: 1,
      vendor: 'ids',
      validate: (value) =>
        accepts(value)
          ? { value: value as Id }
          : { issues: [{ message: mustBe('id', expected, value) }] },
    },
  };
}
