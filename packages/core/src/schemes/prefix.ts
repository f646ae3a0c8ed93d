import { invalid } from '../checks/messages.js';
import type { Refusal } from '../checks/refusals.js';
import { warnOnce } from '../checks/warn.js';
import type { KeyFacts } from './key-facts.js';
import { type AnyScheme, checkScheme, definePublicForm } from './public-form.js';
import type { BareScheme, Prefixed, PublicForm } from './public-types.js';
import type { TimedKeyScheme } from './scheme.js';

/** `head` and `rest` as one flat string. */
export function joinFlat(head: string, rest: string): string {
  // `+` alone would keep both halves alive. `trimStart` has nothing to trim, but is the cheapest way to
  // make an engine copy them into one string: it takes half the time of `join`.
  return (head + rest).trimStart();
}

/** An escape, a class of characters, or else a `^` that is an anchor. */
const ESCAPE_CLASS_OR_ANCHOR = /(\\.|\[(?:\\.|[^\]\\])*\])|\^/g;

/** A pattern for `head` and then any of `pattern`'s alternatives. */
function patternAfter(head: string, { source, flags }: RegExp): RegExp {
  const body = source.replace(ESCAPE_CLASS_OR_ANCHOR, '$1');
  return new RegExp(body.includes('|') ? `^${head}(?:${body})` : `^${head}${body}`, flags);
}

/** Whether an opaque form lies under this one, however many prefixes down. */
function coversHiddenKeys(scheme: unknown): boolean {
  const facts = (scheme as { '~key'?: KeyFacts })['~key'];
  return facts !== undefined && (facts.isHidden || coversHiddenKeys(facts.source));
}

/** A refused value may be a hidden key that was never formatted, so this shows only its type. */
const blindRefusal: Refusal = ({ expected }, value) =>
  `id must be ${expected}, got ${typeof value === 'string' ? 'other text' : typeof value}`;

/**
 * Gives a scheme's IDs a prefix and a type of their own. The result has every member that `scheme`
 * has, for prefixed text, and also `parse`, which takes the prefix off, and `format`, which puts it on.
 *
 * @example
 * const userId = withPrefix('usr', createScheme());
 * userId.generate(); // 'usr_0tq8ypc3k1m9x0c7a2v5hd64fe'
 */
export function withPrefix<Prefix extends string, Key extends string, Keys = TimedKeyScheme<Key>>(
  prefix: Prefix,
  scheme: BareScheme<Key> & (Keys | BareScheme<Key>),
): PublicForm<Prefix, Prefixed<Prefix, Key>, Key, Keys>;
export function withPrefix(prefix: string, scheme: AnyScheme): object {
  if (typeof prefix !== 'string' || !/^[A-Za-z]\w{0,62}$/.test(prefix)) {
    throw invalid('prefix', 'a letter and then up to 62 letters, digits or underscores', prefix);
  }
  checkScheme(scheme);
  const head = `${prefix}_`;
  if (prefix.endsWith('_')) {
    warnOnce(`withPrefix adds an underscore, so the IDs of "${prefix}" start with "${head}"`);
  }
  const { length, pattern } = scheme;
  return definePublicForm(scheme, {
    prefix,
    head,
    expected: `"${head}" and then a valid ID`,
    format: (key) => joinFlat(head, key),
    parse: (id) => (id.startsWith(head) ? id.slice(head.length) : undefined),
    isCanonical: (id, key) => id.endsWith(key),
    refusal: coversHiddenKeys(scheme) ? blindRefusal : undefined,
    length: length && head.length + length,
    pattern: pattern?.source ? patternAfter(head, pattern) : undefined,
  });
}
