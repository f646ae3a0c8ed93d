import {
  discreetRefusal,
  type FormOfKeys,
  IdError,
  invalid,
  type SchemeSchema,
  schemaOf,
  withJsonSchema,
} from '@ids/core/internal';
import { type Entry, findIn, growTree, type Match } from './prefix-tree.js';
import { checkForm, shapeOfAny, spellingsOf } from './spellings.js';

/** Public forms, by the names of their kinds. */
export type Kinds = Readonly<Record<string, FormOfKeys>>;

/** What `identify` finds. It narrows on `kind`. */
export type Identified<Forms extends Kinds> = {
  [Name in keyof Forms & string]: {
    /** The name that the form has in `oneOf`. */
    kind: Name;
    /** The ID in canonical text. */
    id: ReturnType<Forms[Name]['format']>;
    /** What the database holds. */
    key: ReturnType<Forms[Name]['parse']>;
  };
}[keyof Forms & string];

/** What {@link oneOf} returns. Every member works detached. */
export interface AnyKind<Forms extends Kinds> {
  /** An ID's kind, canonical text and key, or `undefined` for anything else. */
  readonly identify: (value: unknown) => Identified<Forms> | undefined;
  /** Whether `value` is an ID in its kind's own spelling, and not in an alias's. */
  readonly isValid: (value: unknown) => value is Identified<Forms>['id'];
  /** Checks text and returns its canonical form, or throws `INVALID_ID`. */
  readonly from: (value: unknown) => Identified<Forms>['id'];
  /** `from` as a Standard Schema, which is also a JSON Schema. */
  readonly schema: SchemeSchema<Identified<Forms>['id']>;
  /** Anchored, with no flags. It passes every valid ID and little else. */
  readonly pattern: RegExp;
  /** The forms, by name. */
  readonly kinds: Forms;
}

/** A kind's spellings that have a prefix, its own first. Bare keys could be those of any kind. */
function entriesOf(kind: string, form: FormOfKeys): Entry[] {
  checkForm(`kinds.${kind}`, form);
  const spellings = spellingsOf(form);
  if (!spellings[0].prefix)
    throw invalid(`the prefix of kinds.${kind}`, 'stated and not empty', '');
  return spellings.filter(({ prefix }) => prefix).map((spelling) => ({ ...spelling, kind }));
}

function refuseSharedPrefixes(entries: readonly Entry[]): void {
  const owners = new Map<string, string>();
  for (const { prefix, kind } of entries) {
    const owner = owners.get(prefix) ?? kind;
    if (owner !== kind) {
      const message = `each kind must have its own prefix, got "${prefix}" for both ${owner} and ${kind}`;
      throw new IdError('INVALID_ARGUMENT', message);
    }
    owners.set(prefix, kind);
  }
}

/** Any kind may be one of tokens, so this shows only the shortest prefix that fits and a little more. */
function refusalFor(own: readonly Entry[], all: readonly Entry[]): (value: unknown) => string {
  const expected = `a valid ID with one of the prefixes ${own.map(({ prefix }) => prefix).join(', ')}`;
  const heads = all.map(({ prefix }) => `${prefix}_`).sort((a, b) => a.length - b.length);
  return (value) => {
    const head = heads.find((one) => typeof value === 'string' && value.startsWith(one));
    const hint = (): string | undefined => head && 'its prefix is right, but not the rest';
    return discreetRefusal({ expected, head, hint }, value);
  };
}

/**
 * Reads an ID of any of these kinds, by its prefix. Two kinds with one prefix are refused.
 *
 * @example
 * const anyId = oneOf({ user: typeidScheme('user'), note: typeidScheme('note') });
 * anyId.identify('user_01h455vb4pex5vsknk084sn02q')?.kind; // 'user'
 */
export function oneOf<Forms extends Kinds>(kinds: Forms): AnyKind<Forms>;
export function oneOf(kinds: Kinds): object {
  const isByName = typeof kinds === 'object' && kinds !== null && !Array.isArray(kinds);
  if (!isByName || Object.keys(kinds).length === 0) {
    throw invalid('kinds', 'an object with at least one public form, by name', kinds);
  }
  const entriesByKind = Object.entries(kinds).map(([kind, form]) => entriesOf(kind, form));
  const [own, all] = [entriesByKind.map(([first]) => first), entriesByKind.flat()];
  refuseSharedPrefixes(all);
  const [ownTree, wholeTree] = [growTree(own), growTree(all)];
  const refusal = refusalFor(own, all);

  const identify = (value: unknown): Match | undefined =>
    typeof value === 'string' ? findIn(wholeTree, value) : undefined;
  const canonical = (value: unknown): string | undefined => identify(value)?.id;

  function from(value: unknown): string {
    const id = canonical(value);
    if (id === undefined) throw new IdError('INVALID_ID', refusal(value));
    return id;
  }

  const schema = schemaOf(
    { accepts: (value) => identify(value) !== undefined, canonical },
    refusal,
  );
  const ownShape = shapeOfAny(own);
  return {
    identify,
    isValid: (value: unknown) => typeof value === 'string' && findIn(ownTree, value) !== undefined,
    from,
    schema: withJsonSchema(schema, ownShape, shapeOfAny(all)),
    pattern: new RegExp(ownShape.pattern),
    kinds: Object.freeze({ ...kinds }),
  };
}
