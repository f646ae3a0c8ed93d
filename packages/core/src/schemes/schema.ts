// Validators in the forms that other libraries take: Standard Schema and JSON Schema.
import { invalid, mustBe } from '../checks/messages.js';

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

/** What a schema does, without the cost of a message. */
export interface Checks {
  readonly accepts: (value: unknown) => boolean;
  /** The canonical text of a valid ID, and `undefined` for any other value. */
  readonly canonical: (value: unknown) => string | undefined;
}

/** The checks of IDs that are canonical as they come or, with `ignoresCase`, in lower case. */
export function checksFor(accepts: Checks['accepts'], ignoresCase?: boolean): Checks {
  function canonical(value: unknown): string | undefined {
    if (!accepts(value)) return undefined;
    return ignoresCase ? (value as string).toLowerCase() : (value as string);
  }
  return { accepts, canonical };
}

/** A schema that gives an ID's canonical text, and for anything else the sentence of `refusal`. */
export function schemaOf<Id>(checks: Checks, refusal: (value: unknown) => string): IdSchema<Id> {
  const validate: IdSchema<Id>['~standard']['validate'] = (value) => {
    const id = checks.canonical(value);
    return id === undefined ? { issues: [{ message: refusal(value) }] } : { value: id as Id };
  };
  // On `validate`, so that a copy of the schema with another `validate` does not inherit them.
  return {
    '~standard': { version: 1, vendor: 'ids', validate: Object.assign(validate, { checks }) },
  };
}

/** A schema that passes what `accepts` does. `expected` completes the words "id must be". */
export function createSchema<Id>(accepts: Checks['accepts'], expected: string): IdSchema<Id> {
  return schemaOf(checksFor(accepts), (value) => mustBe('id', expected, value));
}

/** The checks of one of our schemas, or of any library's. */
export function checksOf(schema: {
  readonly '~standard': { readonly validate: ((value: unknown) => object) & { checks?: Checks } };
}): Checks {
  const standard = schema['~standard'];
  function accepts(value: unknown): boolean {
    const result: { issues?: unknown } = standard.validate(value);
    // A promise has no `issues`, and would pass everything.
    if ('then' in result) throw invalid('schema', 'synchronous', schema);
    return typeof value === 'string' && !result.issues;
  }
  return standard.validate.checks ?? checksFor(accepts);
}

type JsonSchemaWriter = (options: { readonly target: string }) => Record<string, unknown>;

/**
 * A scheme's validator in three forms at once: a Standard Schema, a Standard JSON Schema, and a plain
 * JSON Schema for libraries such as Fastify.
 */
export interface SchemeSchema<Id> extends IdSchema<Id> {
  readonly type: 'string';
  readonly pattern: string;
  readonly minLength: number;
  readonly maxLength: number;
  readonly '~standard': IdSchema<Id>['~standard'] & {
    readonly jsonSchema: { readonly input: JsonSchemaWriter; readonly output: JsonSchemaWriter };
  };
}

/** The four keywords that we write mean the same in each of these. */
const TARGETS = ['draft-2020-12', 'draft-2019-09', 'draft-07', 'draft-04', 'openapi-3.0'];

/** `schema`, with `pattern` and `length` as its JSON Schema. */
export function withJsonSchema<Id>(
  schema: IdSchema<Id>,
  pattern: RegExp,
  length: number,
): SchemeSchema<Id> {
  const keywords = {
    type: 'string',
    pattern: pattern.source,
    minLength: length,
    maxLength: length,
  };
  const write: JsonSchemaWriter = (options) => {
    const target = options?.target ?? TARGETS[0];
    if (!TARGETS.includes(target)) throw invalid('target', `one of ${TARGETS.join(', ')}`, target);
    return { ...keywords };
  };
  const standard = { ...schema['~standard'], jsonSchema: { input: write, output: write } };
  // Not enumerable, since a strict JSON Schema validator refuses a keyword that it does not know.
  return Object.defineProperty({ ...keywords }, '~standard', {
    value: standard,
  }) as SchemeSchema<Id>;
}
