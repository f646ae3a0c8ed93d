// Reads text as IDs of given kinds, with or without a prefix such as `usr_`.
import type { Flags } from '../flags.js';
import { PREFIX } from '../prefixes.js';
import { FOREIGN_KINDS } from '../schemes/foreign.js';
import { SCHEMES } from '../schemes/index.js';
import type { IdKind } from '../schemes/types.js';
import { uuidv7 } from '../schemes/uuidv7.js';
import { isName } from './names.js';
import { isOpaque } from './opaque.js';
import { settleTypeId } from './typeid-rivals.js';
import { doubtAbout, isLikely, type Verdict } from './weigh.js';
import { wordBits } from './words.js';

/** monotonic-id reads UUIDv7s too, among the other meanings that 32 hex digits can have. */
export const ALL_KINDS: readonly IdKind[] = [
  ...SCHEMES.filter((scheme) => scheme !== uuidv7),
  ...FOREIGN_KINDS,
];

const LONGEST_PREFIX = 63;
/** A start as wordlike as `account_` is surely a prefix: only one random ID in 100,000 has one. */
const CLEAR_WORD_BITS = 8;

function weigh(kind: IdKind, text: string, flags: Flags, prefix?: string): Verdict[] {
  return kind
    .read(text, flags, prefix)
    .map((reading) => ({ reading, prefix, doubt: doubtAbout(reading, text) }));
}

/** The prefix of an ID that has no underscores of its own. */
export function plainPrefixOf(text: string): string | undefined {
  const prefix = text.slice(0, Math.max(text.lastIndexOf('_'), 0));
  return PREFIX.test(prefix) ? prefix : undefined;
}

/** Where an ID has underscores of its own, a prefix must be a name, and leave a good ID behind. */
function weighEachSplit(kind: IdKind, text: string, flags: Flags): Verdict[] {
  const whole = weigh(kind, text, flags);
  const isLikelyWhole = whole.some(isLikely);
  for (let at = text.indexOf('_'); at > 0 && at <= LONGEST_PREFIX; at = text.indexOf('_', at + 1)) {
    const [prefix, rest] = [text.slice(0, at), text.slice(at + 1)];
    if (!isName(prefix)) break;
    const split = weigh(kind, rest, flags, prefix);
    const isLikelySplit = split.some(isLikely);
    const isUsualSplit = split.length > 0 && kind.hasUsualLength?.(rest, flags);
    // At any size, the end of a constant such as `GL_FRAMEBUFFER` can pass for an ordered ID.
    const isOddSplit = isLikelySplit && prefix === prefix.toLowerCase();
    if (!isLikelyWhole && (isUsualSplit || isOddSplit)) return split;
    if (isLikelySplit && isUsualSplit) {
      return wordBits(prefix, 64) >= CLEAR_WORD_BITS ? split : [...split, ...whole];
    }
  }
  return whole;
}

/** Every reading of `text` as one kind of ID, likely or not. */
export function readAs(kind: IdKind, text: string, flags: Flags): Verdict[] {
  if (!text.includes('_')) return weigh(kind, text, flags);
  if (kind.hasUsualLength) return weighEachSplit(kind, text, flags);
  const prefix = plainPrefixOf(text);
  return prefix ? weigh(kind, text.slice(prefix.length + 1), flags, prefix) : [];
}

/** Every reading of `text` as any of `kinds`, likely or not. */
export function recognise(text: string, kinds: readonly IdKind[], flags: Flags): Verdict[] {
  if (isOpaque(text, flags)) return [];
  const verdicts: Verdict[] = [];
  for (const kind of kinds) verdicts.push(...readAs(kind, text, flags));
  return settleTypeId(verdicts);
}

function isLikelyAs(kind: IdKind, text: string, flags: Flags, prefix?: string): boolean {
  for (const reading of kind.read(text, flags, prefix)) if (!doubtAbout(reading, text)) return true;
  return false;
}

/** Whether `recognise` would give a likely reading. It stops at the first, and keeps none. */
export function isLikelyId(
  text: string,
  kinds: readonly IdKind[] = ALL_KINDS,
  flags: Flags = {},
): boolean {
  if (!text.includes('_')) return kinds.some((kind) => isLikelyAs(kind, text, flags));
  if (isOpaque(text, flags)) return false;
  const prefix = plainPrefixOf(text);
  const rest = prefix && text.slice(prefix.length + 1);
  return kinds.some((kind) =>
    kind.hasUsualLength
      ? weighEachSplit(kind, text, flags).some(isLikely)
      : rest && isLikelyAs(kind, rest, flags, prefix),
  );
}
