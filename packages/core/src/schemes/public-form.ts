// A key is what the database holds, and a public form is how it looks outside. Given a scheme of keys,
// and the way from a key to its public text and back, this builds all the other members.
import { IdError } from '../checks/error.js';
import { invalid } from '../checks/messages.js';
import {
  discreetRefusal,
  type Expectation,
  openRefusal,
  type Refusal,
} from '../checks/refusals.js';
import { shapeOf, withJsonSchema } from './json-schema.js';
import type { KeyFacts } from './key-facts.js';
import type { BareScheme } from './public-types.js';
import { checksFor, checksOf, schemaOf } from './schema.js';
import type { TimedKeyScheme } from './scheme.js';

/** How keys are written outside. */
export interface Spelling extends Expectation {
  readonly prefix: string;
  /** The public text of a valid key. */
  readonly format: (key: string) => string;
  /** What stands for the key in any text, or `undefined` if nothing does. */
  readonly parse: (id: string) => string | undefined;
  /** Anchored. With `length`, it makes the form's JSON Schema. */
  readonly pattern?: RegExp | undefined;
  /** Whether `parse` gives only valid keys in canonical text, so that the scheme need not check them. */
  readonly checksKeys?: boolean | undefined;
  /** Whether `pattern` passes only valid IDs in canonical text, so that it is the whole check. */
  readonly isPatternExact?: boolean | undefined;
  /** Whether a valid ID is the text that `format` gives for its key. It saves writing that again. */
  readonly isCanonical?: ((id: string, key: string) => boolean) | undefined;
  /** Whether an ID shows nothing of its key. */
  readonly hidesKeys?: boolean | undefined;
  /** The sentence for a refused value, in place of the usual one, which quotes it. */
  readonly refusal?: Refusal | undefined;
}

/** Any member but those of a bare scheme may be missing. */
export type AnyScheme = BareScheme<string> & Partial<Omit<TimedKeyScheme<string>, 'schema'>>;

/** Throws unless `scheme` has the two members that every public form needs. */
export function checkScheme(scheme: AnyScheme): void {
  if (typeof scheme?.generate !== 'function') {
    throw invalid('generate', 'a function', scheme?.generate);
  }
  if (typeof scheme.schema?.['~standard']?.validate !== 'function') {
    throw invalid('schema', 'a Standard Schema', scheme.schema);
  }
}

/** The public form of `scheme`. It calls the scheme's members as methods, so spies on them are reached. */
export function definePublicForm(scheme: AnyScheme, spelling: Spelling): object {
  const { prefix, format: write, parse: unwrap, length, pattern } = spelling;
  const { checksKeys, isPatternExact, isCanonical, hidesKeys = false } = spelling;
  // Each of these is called only where the scheme has it.
  const keys = scheme as TimedKeyScheme<string>;
  const { accepts: isKey, canonical: canonicalKey } = checksOf(scheme.schema);
  const refusal = spelling.refusal ?? (scheme.timestampOf ? openRefusal : discreetRefusal);

  function refuse(id: unknown, expectation: Expectation = spelling): never {
    throw new IdError('INVALID_ID', refusal(expectation, id));
  }

  const textOfKey = (id: unknown): string | undefined =>
    typeof id === 'string' ? unwrap(id) : undefined;

  function keyOf(id: unknown): string | undefined {
    const key = textOfKey(id);
    return key === undefined || checksKeys ? key : canonicalKey(key);
  }

  function hasKey(id: unknown): boolean {
    const key = textOfKey(id);
    return key !== undefined && (checksKeys || isKey(key));
  }

  const textOf = (id: string, key: string): string =>
    isPatternExact || isCanonical?.(id, key) ? id : write(key);

  function respell(id: unknown): string | undefined {
    const key = keyOf(id);
    return key === undefined ? key : textOf(id as string, key);
  }

  const checks =
    isPatternExact && pattern
      ? checksFor((id) => typeof id === 'string' && pattern.test(id))
      : { accepts: hasKey, canonical: respell };

  const parse = (id: string): string => keyOf(id) ?? refuse(id);

  function format(key: string): string {
    if (typeof scheme.from === 'function') return write(scheme.from(key));
    return write(canonicalKey(key) ?? refuse(key, { expected: 'a valid ID with no prefix' }));
  }

  const schema = schemaOf(checks, (id) => refusal(spelling, id));
  const facts: KeyFacts<string> = {
    source: scheme,
    isHidden: hidesKeys,
    keyOf,
    textOf,
  };
  const form: Record<string, unknown> = {
    prefix,
    generate: () => write(keys.generate()),
    parse,
    format,
    schema,
    '~key': facts,
  };
  if (scheme.isValid) form.isValid = checks.accepts;
  if (length && pattern) {
    Object.assign(form, {
      length,
      pattern,
      schema: withJsonSchema(schema, shapeOf(pattern, length)),
    });
  }
  if (scheme.timestampOf) form.timestampOf = (id: string) => keys.timestampOf(parse(id));
  if (scheme.generateAt) form.generateAt = (date: Date) => write(keys.generateAt(date));
  if (scheme.range) {
    form.range = (from?: Date, to?: Date) => {
      const { min, max } = keys.range(from, to);
      return { min: write(min), max: write(max) };
    };
  }
  if (scheme.toBytes && scheme.fromBytes) {
    form.byteLength = scheme.byteLength;
    form.toBytes = (id: string) => keys.toBytes(parse(id));
    form.fromBytes = (bytes: Uint8Array) => write(keys.fromBytes(bytes));
    // Through the scheme's `from`, which takes more spellings of a key than its schema does.
    form.from = (id: unknown) => format(textOfKey(id) ?? refuse(id));
  }
  return form;
}
