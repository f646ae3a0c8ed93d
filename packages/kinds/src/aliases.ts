import {
  checksOf,
  type FormOfKeys,
  type KeyFacts,
  schemaOf,
  withJsonSchema,
} from '@ids/core/internal';
import {
  type Alias,
  checkAlias,
  checkForm,
  flatten,
  type Spelling,
  shapeOfAny,
  spellingsOf,
} from './spellings.js';

/** The members that take an ID, and that a form may have. `isValid` is left as it is. */
const READERS = ['parse', 'from', 'timestampOf', 'toBytes'] as const;

type AnyForm = FormOfKeys & { readonly '~key'?: KeyFacts } & {
  readonly [Name in (typeof READERS)[number]]?: (id: never) => unknown;
};

/** The form's own text for an ID in any of these spellings. */
function respell(spellings: readonly Spelling[], value: unknown): string | undefined {
  for (const { keyOf, textOf } of spellings) {
    const key = keyOf(value);
    if (key !== undefined) return textOf(value as string, key);
  }
  return undefined;
}

/**
 * `form`, but it also reads earlier spellings of the same keys, and gives its own text for them. `isValid`,
 * `pattern` and `length` know only its own text. If two spellings fit, the first one counts.
 *
 * @example
 * const userId = withAliases(typeidScheme('user'), typeidScheme('usr'));
 * userId.from('usr_01h455vb4pex5vsknk084sn02q'); // 'user_01h455vb4pex5vsknk084sn02q'
 */
export function withAliases<Form extends FormOfKeys>(form: Form, ...aliases: Alias[]): Form;
export function withAliases(form: AnyForm, ...aliases: Alias[]): object {
  checkForm('form', form);
  for (const [at, alias] of aliases.entries()) checkAlias(`aliases[${at}]`, alias);

  const kind = { ...form, '~spellings': [form, ...aliases].flatMap(flatten) };
  const spellings = spellingsOf(kind);
  const [own, ...earlier] = spellings;
  const { accepts: isOwn, canonical: ownText } = checksOf(kind['~spellings'][0].schema);
  const canonical = (value: unknown): string | undefined =>
    ownText(value) ?? respell(earlier, value);

  /** Any other value is passed on as it is, for the form to read or to refuse in its own words. */
  const inOwnText = (value: unknown): unknown =>
    isOwn(value) ? value : (respell(earlier, value) ?? value);
  const readers = READERS.filter((name) => form[name]).map((name) => [
    name,
    (value: unknown) => form[name]?.(inOwnText(value) as never),
  ]);

  const schema = schemaOf(
    { accepts: (value) => canonical(value) !== undefined, canonical },
    (value) => form.schema['~standard'].validate(value).issues?.[0].message ?? '',
  );
  const facts: Partial<KeyFacts> | undefined = form['~key'] && {
    ...form['~key'],
    keyOf: (value) => own.keyOf(value) ?? own.keyOf(respell(earlier, value)),
    textOf: (id) => canonical(id) as string,
  };
  return {
    ...kind,
    ...Object.fromEntries(readers),
    schema: withJsonSchema(schema, shapeOfAny([own]), shapeOfAny(spellings)),
    '~key': facts,
  };
}
