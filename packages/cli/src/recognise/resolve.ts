import { BadId } from '../errors.js';
import type { Flags } from '../flags.js';
import type { CommandScheme } from '../schemes/types.js';
import { isOpaque, OPAQUE_PROBLEM } from './opaque.js';
import { plainPrefixOf, readAs } from './recognise.js';

/** Text as an ID of a known scheme. */
export interface ResolvedId {
  /** The prefix with its underscore, or nothing. */
  readonly head: string;
  /** The canonical text of the rest. */
  readonly id: string;
  /** Whether the prefix could as well be the start of a longer ID. */
  readonly mayBeWhole: boolean;
}

function prefixIn(
  scheme: CommandScheme,
  text: string,
  flags: Flags,
): { prefix: string | undefined; mayBeWhole: boolean } {
  // Only an ID with underscores of its own must be weighed to see where its prefix ends.
  if (!scheme.hasUsualLength) return { prefix: plainPrefixOf(text), mayBeWhole: false };
  const verdicts = readAs(scheme, text, flags);
  const prefix = verdicts[0]?.prefix;
  const mayBeWhole = verdicts.some((verdict) => verdict.prefix !== prefix);
  // --prefix settles a doubt, but does not cut a clear `sk_live` down to `sk`.
  const stated = flags.prefix;
  const isStated = stated && text.startsWith(`${stated}_`) && (!prefix || prefix === stated);
  return isStated ? { prefix: stated, mayBeWhole: false } : { prefix, mayBeWhole };
}

const NO_PREFIX = { prefix: undefined, mayBeWhole: false };

/** Reads `text` as `scheme`, whatever its date. A refusal is returned, since throwing it would be slow. */
export function resolve(scheme: CommandScheme, text: string, flags: Flags): ResolvedId | BadId {
  const mayHavePrefix = text.includes('_');
  if (mayHavePrefix && isOpaque(text, flags)) return new BadId(OPAQUE_PROBLEM);
  const { prefix, mayBeWhole } = mayHavePrefix ? prefixIn(scheme, text, flags) : NO_PREFIX;
  const head = prefix ? `${prefix}_` : '';
  const id = scheme.canonical(text.slice(head.length), flags, prefix);
  return id instanceof BadId ? id : { head, id, mayBeWhole };
}
