// The interface that every package's `createScheme` returns, and the parts of it that they share.
import { invalid } from '../checks/messages.js';
import type { IdRange } from '../types.js';
import { createSchemeSchema, type SchemeSchema } from './schema.js';

/** One size and form of ID. Every member works detached, and ignores extra arguments. */
export interface Scheme<Id extends string> {
  /** Makes a new ID. */
  readonly generate: () => Id;
  /** Whether `value` is an ID of this size and form. Never throws. */
  readonly isValid: (value: unknown) => value is Id;
  /** How many characters an ID has, for a column. */
  readonly length: number;
  /** Anchored, with no flags. It passes every valid ID and little else. */
  readonly pattern: RegExp;
  /** `isValid` as a Standard Schema, and `pattern` as a JSON Schema. */
  readonly schema: SchemeSchema<Id>;
}

/** A scheme whose IDs hold their time, and sort by it. */
export interface TimedScheme<Id extends string> extends Scheme<Id> {
  /** When an ID was made. Throws `INVALID_ID` unless it is valid. */
  readonly timestampOf: (id: string) => Date;
  /** Inclusive bounds for the IDs made from one date to another. */
  readonly range: (from: Date, to: Date) => IdRange<Id>;
  /** Makes an ID for an old row. Dates may come in any order, and `generate` is unaffected. */
  readonly generateAt: (date: Date) => Id;
}

/** What a package says about one form of its IDs. */
export interface SchemeDefinition<Id extends string> {
  readonly generate: () => Id;
  readonly length: number;
  readonly pattern: RegExp;
  /** Completes the words "id must be". */
  readonly expected: string;
  /**
   * Makes a `generate` that ends by calling `toText` in place of `String.fromCharCode`. With it,
   * `withPrefix` writes prefix and ID in one call, which matters where an ID costs less than joining.
   */
  readonly generateWith?: ((toText: typeof String.fromCharCode) => () => string) | undefined;
  /** A further check, for what a pattern cannot say. It is given only text that fits the pattern. */
  readonly accepts?: ((id: string) => boolean) | undefined;
}

/** The `generateWith` that goes with each `generate`. Kept here, since it is no member for users. */
export const quickGenerators: WeakMap<object, SchemeDefinition<string>['generateWith']> =
  /* @__PURE__ */ new WeakMap();

/** Completes a definition with its validators. */
export function defineScheme<Id extends string>(definition: SchemeDefinition<Id>): Scheme<Id> {
  const { generate, length, pattern, expected, accepts = () => true } = definition;
  const isValid = (value: unknown): value is Id =>
    typeof value === 'string' && value.length === length && pattern.test(value) && accepts(value);
  const schema = createSchemeSchema<Id>(isValid, expected, pattern, length);
  quickGenerators.set(generate, definition.generateWith);
  return { generate, isValid, length, pattern, schema };
}

/** {@link defineScheme} for IDs with a time. `timestampOf` is given only valid IDs. */
export function defineTimedScheme<Id extends string>(
  definition: SchemeDefinition<Id> & Pick<TimedScheme<Id>, 'timestampOf' | 'range'>,
): Omit<TimedScheme<Id>, 'generateAt'> {
  const scheme = defineScheme(definition);
  return {
    ...scheme,
    timestampOf(id) {
      if (!scheme.isValid(id)) throw invalid('id', definition.expected, id, 'INVALID_ID');
      return definition.timestampOf(id);
    },
    range: (from, to) => definition.range(from, to),
  };
}
