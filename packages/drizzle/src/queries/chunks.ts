// A query is a tree of chunks: text, columns, values, and lists of more. This tells them apart. It goes by
// constructor, since Drizzle's `is` is slow to say no.
import { type Column, noopEncoder, Param, Placeholder, SQL, StringChunk } from 'drizzle-orm';
import { conversionOf, IS_OPERAND } from '../marks.js';

export type Chunks = readonly unknown[];

export type Fields = Readonly<Record<string, unknown>>;

type Marked = { readonly [IS_OPERAND]?: true };

const classOf = (chunk: unknown): unknown => (chunk as object | undefined)?.constructor;

/** Whether Drizzle would send this as it is, though it may be an ID. Bytes can only be a stored value. */
export function isBareValue(chunk: unknown): boolean {
  const type = classOf(chunk);
  if (type !== Param) {
    return type === String || type === Placeholder || type === Number || type === BigInt;
  }
  const { encoder, value } = chunk as Param;
  return encoder === noopEncoder && (isBareValue(value) || Array.isArray(value));
}

/** What a query selects, if the chunk is one. A named subquery would take `config` for a field's name. */
export function fieldsOf(chunk: unknown): Fields | undefined {
  const query = chunk as { config?: { fields?: Fields } };
  return Object.hasOwn(query, 'config') ? query.config?.fields : undefined;
}

/** The ID column that a chunk is, that `mapWith` says it reads as, or that is all a subquery selects. */
export function idColumnOf(chunk: unknown): Column | undefined {
  const type = classOf(chunk);
  if (type === StringChunk || type === Param || !type) return undefined;
  if (type === SQL.Aliased) return idColumnOf((chunk as SQL.Aliased).sql);
  const column = type === SQL ? (chunk as { decoder: object }).decoder : (chunk as object);
  if (conversionOf(column)) return column as Column;
  const fields = Object.values(fieldsOf(chunk) ?? {});
  return fields.length === 1 ? idColumnOf(fields[0]) : undefined;
}

/** Every list of every query is read here, so each chunk gets one look. */
export function hasOperand(chunks: Chunks): boolean {
  for (let at = 0; at < chunks.length; at++) {
    const chunk = chunks[at] as Marked | null | undefined;
    if (
      typeof chunk !== 'object' ? chunk !== undefined : chunk?.[IS_OPERAND] || Array.isArray(chunk)
    )
      return true;
  }
  return false;
}

/** Whether there is an ID column at any depth. */
export function mentionsIdColumn(chunks: Chunks): boolean {
  for (const chunk of chunks) {
    const type = classOf(chunk);
    if (type === StringChunk || type === Param || type === undefined) continue;
    if (((chunk as Marked)[IS_OPERAND] || fieldsOf(chunk)) && idColumnOf(chunk)) return true;
    const children = childrenOf(type === SQL.Aliased ? (chunk as SQL.Aliased).sql : chunk);
    if (children && mentionsIdColumn(children)) return true;
  }
  return false;
}

export const isAliased = (chunk: unknown): chunk is SQL.Aliased => classOf(chunk) === SQL.Aliased;

/** The chunks inside a fragment or a list of values. */
export function childrenOf(chunk: unknown): Chunks | undefined {
  if (Array.isArray(chunk)) return chunk;
  return classOf(chunk) === SQL ? (chunk as SQL).queryChunks : undefined;
}

export function withChildren(chunk: unknown, queryChunks: Chunks): unknown {
  return Array.isArray(chunk) ? queryChunks : Object.assign(new SQL([]), chunk, { queryChunks });
}

/** Drizzle 0.45 holds text as a list of pieces. */
export const textOf = (chunk: unknown): string | undefined =>
  classOf(chunk) === StringChunk ? [(chunk as StringChunk).value].flat().join('') : undefined;

export const isParam = (chunk: unknown): chunk is Param => classOf(chunk) === Param;
