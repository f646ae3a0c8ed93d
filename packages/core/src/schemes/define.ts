// Builds a scheme from what its package says about it.
import { invalid } from '../checks/messages.js';
import { createSchemeSchema } from './schema.js';
import type { KeyScheme, Scheme, SortedKeyScheme } from './scheme.js';
import { type ByteFormat, createStorable } from './storage.js';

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

/** A definition with the IDs' bytes. */
export interface KeyDefinition<Id extends string> extends SchemeDefinition<Id> {
  readonly bytes: ByteFormat;
  /** Whether IDs are written in lower case, and mean the same in upper case. */
  readonly ignoresCase?: boolean | undefined;
}

/** {@link defineScheme}, and the calls that store IDs. */
export function defineKeyScheme<Id extends string>(definition: KeyDefinition<Id>): KeyScheme<Id> {
  const scheme = defineScheme(definition);
  return { ...scheme, ...createStorable(scheme.isValid, definition) };
}

/** {@link defineKeyScheme} for IDs with a time. `timestampOf` is given only valid IDs. */
export function defineSortedKeyScheme<Id extends string>(
  definition: KeyDefinition<Id> & {
    readonly timestampOf: (id: string) => Date;
    readonly range: SortedKeyScheme<Id>['range'];
  },
): SortedKeyScheme<Id> {
  const scheme = defineKeyScheme(definition);
  return {
    ...scheme,
    timestampOf(id: string) {
      if (!scheme.isValid(id)) throw invalid('id', definition.expected, id, 'INVALID_ID');
      return definition.timestampOf(id);
    },
    range: (from, to) => definition.range(from, to),
  };
}
