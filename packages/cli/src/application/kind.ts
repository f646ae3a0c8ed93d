// One of an application's kinds of ID, as the command uses it.
import {
  type Facts,
  type FormOfKeys,
  factsOf,
  type TimedKeyScheme,
  unlessRefused,
} from '@ids/core/internal';
import { BadId, UsageError } from '../errors.js';

export type Form = FormOfKeys &
  Partial<Omit<TimedKeyScheme<string>, 'schema'>> & { readonly prefix: string };

export interface Kind {
  readonly name: string;
  readonly form: Form;
  readonly facts: Facts;
  /** Its own prefix, and then those of its aliases. */
  readonly prefixes: readonly string[];
  /** The key of a valid ID. Text of another shape does not make the kind ask for its secret. */
  readonly keyOf: (text: string) => unknown;
  readonly hasShape: (text: string) => boolean;
}

/** A row: its kind, and its key. */
export interface Found {
  readonly kind: Kind;
  readonly key: unknown;
}

const SECRET_HINT = 'Set the variable from which the module reads its secret.';

/** Stops the command, if the error is that a secret is missing or bad. */
export function refuseBadSecret(error: unknown): void {
  const { code, message } = Object(error);
  if (code === 'INVALID_ARGUMENT' && /^secret/.test(message)) {
    throw new UsageError(`the module has no usable secret: ${message}`, SECRET_HINT);
  }
}

/** Runs the application's code. What that refuses becomes a `BadId`. */
export function asBadId<Result>(action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    refuseBadSecret(error);
    const { code, message } = Object(error);
    throw code === 'INVALID_ID' ? new BadId(`is refused: ${message}`) : error;
  }
}

export function kindOf(name: string, form: Form): Kind {
  const facts = factsOf(form);
  const aliases = facts.definition?.aliases?.spellings ?? [];
  const earlier = aliases.flatMap(({ alias }) => (alias as Partial<Form>).prefix || []);
  const shape = new RegExp(facts.shapes?.input.pattern ?? '');
  const hasShape = (text: string): boolean => shape.test(text);
  const keyIfShaped = (text: string): unknown =>
    hasShape(text) ? asBadId(() => facts.keyOf(text)) : undefined;
  const keyOf = facts.isHidden ? keyIfShaped : facts.keyOf;
  return { name, form, facts, prefixes: [...new Set([form.prefix, ...earlier])], keyOf, hasShape };
}

/** The key, if this text is one. No secret is needed. */
export const asKey = ({ facts }: Kind, text: string): unknown =>
  unlessRefused(() => facts.definition?.checkKey(text));

export const idOf = ({ kind, key }: Found): string => kind.form.format(key as never);

/** What `--json` says of a row. Its time is there if its key has one. */
export function factsAbout(found: Found): {
  kind: string;
  id: string;
  key: string;
  time: string | undefined;
} {
  const { name, form } = found.kind;
  const id = idOf(found);
  let time: string | undefined;
  try {
    time = form.timestampOf?.(id).toISOString();
  } catch {
    // A UUIDv4, for one, has none.
  }
  return { kind: name, id, key: String(found.key), time };
}
