// Gives each bare value that is compared with an ID column to that column, to be checked and converted.
import { IdError } from '@ids/core/internal';
import { type Column, type DriverValueEncoder, Param, sql } from 'drizzle-orm';
import type { Conversion, Ids } from '../conversion.js';
import { conversionOf, marked } from '../marks.js';
import {
  type Chunks,
  childrenOf,
  hasOperand,
  idColumnOf,
  isBareValue,
  isParam,
  mentionsIdColumn,
  textOf,
  withChildren,
} from './chunks.js';
import { findComparisons } from './comparisons.js';
import { holdsKeys, isMixed, refuseMixed } from './mixing.js';
import { type Numbered, sketchOf } from './sketch.js';

type Encoder = DriverValueEncoder<Ids, unknown>;

const holdsBareValue = (chunk: unknown): boolean =>
  isBareValue(chunk) || (childrenOf(chunk)?.some(holdsBareValue) ?? false);

const isLike = (chunk: unknown): boolean => /like/i.test(textOf(chunk) ?? '');

/** Whether a comparison can begin in this very list. A deeper one has a turn of its own. */
const mayCompare = (chunks: Chunks): boolean =>
  hasOperand(chunks) &&
  mentionsIdColumn(chunks) &&
  (chunks.some(holdsBareValue) || chunks.some(isLike) || isMixed(chunks));

/** Beside `any`, a value is a list if the column is not, and the other way round. */
function encoderBesideAny(column: Column): Encoder {
  const conversion = conversionOf(column) as Conversion;
  const mapToDriverValue = (ids: Ids): unknown =>
    Array.isArray(ids) ? conversion.arrayOf(ids) : conversion.toDriver(ids as string);
  return marked({ mapToDriverValue }, conversion);
}

function refuseLike({ name }: Column): never {
  throw new IdError(
    'INVALID_ARGUMENT',
    `like must have a column that holds its IDs as text, got ${name}, which holds their keys. Use eq or inArray, or between with the scheme's range`,
  );
}

/** The chunks with an encoder for each value that needs one. What was given is never changed. */
export function bindValues(chunks: Chunks): Chunks {
  if (!mayCompare(chunks)) return chunks;
  const numbered: Numbered = { columns: [], values: 0 };
  const { columns } = numbered;
  const encoders = new Map<number, Encoder>();
  const liked = findComparisons(sketchOf(chunks, numbered), (places, values, isAny) => {
    const compared = places.map((at) => columns[at]);
    refuseMixed(compared);
    const [first] = compared;
    for (const value of values) encoders.set(value, isAny ? encoderBesideAny(first) : first);
  });
  for (const at of liked) if (holdsKeys(columns[at])) refuseLike(columns[at]);
  if (encoders.size === 0) return chunks;

  // This meets the values in the order in which `sketchOf` did.
  let values = 0;
  function bind(chunk: unknown): unknown {
    if (isBareValue(chunk)) {
      const encoder = encoders.get(values++);
      return encoder ? new Param(isParam(chunk) ? chunk.value : chunk, encoder as never) : chunk;
    }
    const children = idColumnOf(chunk) ? undefined : childrenOf(chunk);
    return children ? withChildren(chunk, children.map(bind)) : chunk;
  }
  return chunks.map(bind);
}

/** For SQL that holds its values, as a view's does. Drizzle would write bytes there as if they were text. */
export function withLiterals(chunks: Chunks): Chunks {
  return chunks.map((chunk) => {
    if (!isParam(chunk)) return chunk;
    const { encoder, value } = chunk;
    const isIds = typeof value === 'string' || Array.isArray(value);
    const literal = isIds && conversionOf(encoder)?.literalOf(value);
    return literal ? sql.raw(literal) : chunk;
  });
}
