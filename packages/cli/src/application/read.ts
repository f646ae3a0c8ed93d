// From an application's public IDs, or from the keys of one kind, to its rows.
import { BadId, UsageError } from '../errors.js';
import { hexIn } from '../schemes/spellings.js';
import { asBadId, asKey, type Found, type Kind } from './kind.js';

/** It may also throw its refusal. */
export type Reader = (text: string) => Found | BadId;

const prefixesOf = (kinds: readonly Kind[]): string =>
  [...new Set(kinds.map(({ form }) => form.prefix || '(none)'))].join(', ');

/** The kind that `--prefix` names. With only one kind, that needs no saying. */
export function kindWith(kinds: readonly Kind[], prefix: string | false | undefined): Kind {
  const named =
    prefix === undefined ? kinds : kinds.filter(({ form }) => form.prefix === (prefix || ''));
  if (named.length === 1) return named[0];
  if (prefix && named.length > 1)
    throw new UsageError(`the module has several kinds with the prefix ${prefix}`);
  throw new UsageError(
    `--prefix must be one of ${prefixesOf(kinds)}, got ${prefix ? `"${prefix}"` : 'none'}`,
  );
}

export function refusalOf(text: string, kinds: readonly Kind[]): BadId {
  const { form } =
    kinds.find(
      (kind) => kind.hasShape(text) && kind.prefixes.some((one) => text.startsWith(one)),
    ) ?? {};
  const reason = form && asBadId(() => form.schema['~standard'].validate(text).issues?.[0].message);
  if (reason) return new BadId(`is refused: ${reason}`);
  const hints = text.includes('_') ? [] : ['If it is a key, use ids lookup with --prefix.'];
  return new BadId(`is no valid ID with one of the prefixes ${prefixesOf(kinds)}`, ...hints);
}

/** Reads public IDs, under the longest prefix that gives a valid one, or else through any kind's aliases. */
export function idReader(kinds: readonly Kind[]): Reader {
  const heads = kinds
    .filter(({ form }) => form.prefix)
    .map((kind) => ({ kind, head: `${kind.form.prefix}_` }))
    .sort((a, b) => b.head.length - a.head.length);

  return (text) => {
    for (const { kind, head } of heads) {
      const key = text.startsWith(head) ? kind.keyOf(text) : undefined;
      if (key !== undefined) return { kind, key };
    }
    const found = kinds
      .map((kind) => ({ kind, key: kind.keyOf(text) }))
      .filter(({ key }) => key !== undefined);
    if (found.length === 0) return refusalOf(text, kinds);
    // One kind's old link may look just like another's key.
    const possible = kinds.filter(
      (kind) => found.some((one) => one.kind === kind) || asKey(kind, text) !== undefined,
    );
    if (possible.length === 1) return found[0];
    return new BadId(
      `could be of any of the kinds ${possible.map(({ name }) => name).join(', ')}: give --prefix`,
    );
  };
}

/** Reads one kind's keys. One may also be the hex of a binary column, as a database client prints it. */
export function keyReader(kind: Kind): Reader {
  const { form } = kind;
  function idOfKey(text: string): string {
    try {
      return asBadId(() => form.format(text as never));
    } catch (error) {
      const { fromBytes } = form;
      const digits = hexIn(text);
      if (!(error instanceof BadId)) throw error;
      if (fromBytes && digits && digits.length % 2 === 0)
        return asBadId(() => fromBytes(Buffer.from(digits, 'hex')));
      if (!text.startsWith(`${form.prefix}_`)) throw error;
      throw new BadId('is no key, but a public ID', 'To get its key, leave out --prefix.');
    }
  }
  // Back through `parse`, which refuses an ID that the application could not read.
  return (text) => ({ kind, key: asBadId(() => form.parse(idOfKey(text))) });
}
