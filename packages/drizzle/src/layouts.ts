// The ways in which a scheme's IDs can be held, whatever the database.
import { discreetRefusal, IdError, type Storable, type TimedScheme } from '@ids/core/internal';
import type { ColumnScheme } from './options.js';

/** Schemes of earlier releases lack some members, and only public forms have the last two. */
export type AnyScheme = ColumnScheme<string> &
  Partial<Pick<TimedScheme<string>, 'length' | 'range'> & Storable<string>> & {
    readonly parse?: (id: string) => string;
    readonly format?: (key: string) => string;
  };

/** One way to hold IDs. Both directions check what they are given. */
export interface Layout<Stored> {
  /** In characters or bytes. */
  readonly length: number;
  readonly write: (id: string) => Stored;
  readonly read: (stored: Stored) => string;
}

/** Any ID can be held as text. The other two depend on the scheme. */
export interface Layouts {
  readonly uuid: Layout<string> | undefined;
  readonly bytes: Layout<Uint8Array> | undefined;
  readonly text: Layout<string>;
}

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;
const TYPEID = /(^|_)[0-7][\da-z]{25}$/;
/** For a scheme that does not state its length. */
const ROOMY_LENGTH = 255;

/** A monoton whose sequencer has no dates refuses `range`, and a scheme may refuse any given bytes. */
function unlessRefused(attempt: () => string | undefined): string | undefined {
  try {
    return attempt();
  } catch {
    return undefined;
  }
}

/** An ID to learn the scheme's shape from. `generate` would read the clock and use one up. */
function sampleOf(scheme: AnyScheme): string | undefined {
  const anyDate = new Date('2100-01-01');
  return (
    unlessRefused(() => scheme.range?.(anyDate, anyDate).min) ??
    unlessRefused(() => scheme.fromBytes?.(new Uint8Array(scheme.byteLength ?? 0)))
  );
}

/** Returns the canonical text of a valid ID, and throws for anything else. */
function check(scheme: AnyScheme, id: string): string {
  if (scheme.from) return scheme.from(id);
  if (!scheme.schema['~standard'].validate(id).issues) return id;
  // Such a scheme may be one of tokens.
  throw new IdError(
    'INVALID_ID',
    discreetRefusal({ expected: "valid for the column's scheme" }, id),
  );
}

function asShown(scheme: AnyScheme): Layout<string> {
  const checked = (id: string): string => check(scheme, id);
  return { length: scheme.length ?? ROOMY_LENGTH, write: checked, read: checked };
}

/** The key behind a public form, as text. */
function asKey(scheme: AnyScheme, sample: string): Layout<string> | undefined {
  const { parse, format } = scheme;
  if (!parse || !format) return undefined;
  return { length: parse(sample).length, write: (id) => parse(check(scheme, id)), read: format };
}

function asBytes({ byteLength, toBytes, fromBytes }: AnyScheme): Layout<Uint8Array> | undefined {
  if (!byteLength || !toBytes || !fromBytes) return undefined;
  return { length: byteLength, write: toBytes, read: fromBytes };
}

export function layoutsOf(scheme: AnyScheme): Layouts {
  const shown = asShown(scheme);
  const bytes = asBytes(scheme);
  const sample = sampleOf(scheme);
  if (sample === undefined) return { uuid: undefined, bytes, text: shown };

  const key = asKey(scheme, sample) ?? shown;
  const sampleKey = key.write(sample);
  const isUuid = UUID.test(sampleKey);
  // An ID that spells out its key sorts like it. An opaque one does not, so its key is stored.
  const spellsKey = sample.endsWith(sampleKey) || (isUuid && TYPEID.test(sample));
  return { uuid: isUuid ? key : undefined, bytes, text: spellsKey ? shown : key };
}
