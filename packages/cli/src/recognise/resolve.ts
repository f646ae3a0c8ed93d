import type { Flags } from '../flags.js';
import type { CommandScheme } from '../schemes/types.js';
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

/** Reads `text` as `scheme`, whatever its date. Throws `BadId`. */
export function resolve(scheme: CommandScheme, text: string, flags: Flags): ResolvedId {
  if (!text.includes('_'))
    return { head: '', id: scheme.canonical(text, flags), mayBeWhole: false };
  // Only an ID with underscores of its own must be weighed to see where its prefix ends.
  const verdicts = scheme.hasUsualLength ? readAs(scheme, text, flags) : [];
  const prefix = scheme.hasUsualLength ? verdicts[0]?.prefix : plainPrefixOf(text);
  const head = prefix ? `${prefix}_` : '';
  return {
    head,
    id: scheme.canonical(text.slice(head.length), flags),
    mayBeWhole: verdicts.some((verdict) => verdict.prefix !== prefix),
  };
}
