// The one place that reaches into how Drizzle writes a query. Drizzle converts a value only where it is
// told the column, and has no public hook for the rest. A query with no ID column comes out unchanged.
import { Placeholder, SQL, type Table } from 'drizzle-orm';
import type { Dialect } from '../dialect.js';
import { asOperand, conversionOf } from '../marks.js';
import { bindValues, withLiterals } from './bind.js';
import { type Chunks, type Fields, fieldsOf } from './chunks.js';
import { checkCopies, checkRelation, type Relation } from './mixing.js';
import { type Config, hidingKeys, type Query } from './printing.js';

/** Drizzle calls one of these for each list of chunks in a query, however deep. */
interface Writers {
  shouldInlineParams: boolean;
  /** Drizzle 1.0's. */
  collectSQL?: (this: Writers, chunks: Chunks, ...rest: unknown[]) => void;
  /** Drizzle 0.45's. */
  buildQueryFromSourceParams: (this: Writers, chunks: Chunks, config: Config) => Query;
}

interface Field {
  readonly field: object;
  /** Only Drizzle 1.0 has this. */
  readonly fieldType?: string;
}

interface Selector {
  buildSelection: (this: Selector, fields: Field[], options: unknown) => unknown;
}

interface Copier {
  buildUpdateSet: (this: Copier, table: Table, set: Fields) => unknown;
  buildInsertQuery: (this: Copier, config: { table: Table; values: object }) => unknown;
}

interface RelationalQuery {
  readonly tableConfig: { readonly relations: Readonly<Record<string, Relation>> };
  readonly queryConfig?: { readonly with?: Fields; readonly where?: Fields };
}

interface Relater {
  /** Only Drizzle 1.0 has this. It is called for each level of a nested query. */
  collectRelationalQuery?: (this: Relater, query: RelationalQuery, chunks: Chunks) => unknown;
}

/** Registered, so that a second copy of this package does not hook the same class again. */
const IS_HOOKED: unique symbol = Symbol.for('@ids/drizzle/hooked');

export function hookOnce<Prototype extends object>(
  prototype: object,
  hook: (prototype: Prototype) => void,
): void {
  if (Object.hasOwn(prototype, IS_HOOKED)) return;
  Object.defineProperty(prototype, IS_HOOKED, { value: true });
  hook(prototype as Prototype);
}

const prepared = (chunks: Chunks, isInlined: unknown): Chunks =>
  isInlined ? withLiterals(bindValues(chunks)) : bindValues(chunks);

function hookWriter(prototype: Writers): void {
  const { collectSQL, buildQueryFromSourceParams: build } = prototype;
  if (collectSQL) {
    prototype.collectSQL = function (chunks, config, counter, isInlined, out, params, bounds) {
      const bound = prepared(chunks, isInlined);
      collectSQL.call(this, bound, config, counter, isInlined, out, params, bounds);
    };
    return;
  }
  prototype.buildQueryFromSourceParams = function (chunks, config) {
    const bound = prepared(chunks, config.inlineParams || this.shouldInlineParams);
    // Only the outermost call has no counter yet.
    if (config.paramStartIndex) return build.call(this, bound, config);
    return hidingKeys(config, (watched) => build.call(this, bound, watched));
  };
}

/** In what is selected from one table, Drizzle puts a bare name in place of each column. */
function hookSelections(prototype: Selector): void {
  const { buildSelection } = prototype;
  prototype.buildSelection = function (fields, options) {
    for (const { field, fieldType } of fields) {
      if (fieldType === 'Column') continue;
      const expression = ((field as { sql?: object }).sql ?? field) as { queryChunks?: Chunks };
      if (expression.queryChunks) expression.queryChunks = bindValues(expression.queryChunks);
    }
    return buildSelection.call(this, fields, options);
  };
}

/** An update or an insert names its columns as bare text, so the writer never sees what each is given. */
function hookCopies(prototype: Copier): void {
  const { buildUpdateSet, buildInsertQuery } = prototype;
  prototype.buildUpdateSet = function (table, set) {
    checkCopies(table, set);
    return buildUpdateSet.call(this, table, set);
  };
  prototype.buildInsertQuery = function (config) {
    const { table, values } = config;
    for (const row of Array.isArray(values) ? values : [fieldsOf(values)]) checkCopies(table, row);
    return buildInsertQuery.call(this, config);
  };
}

/** Drizzle 1.0 joins a relation by bare names too. */
function hookRelations(prototype: Relater): void {
  const { collectRelationalQuery } = prototype;
  if (!collectRelationalQuery) return;
  prototype.collectRelationalQuery = function (query, chunks) {
    const { tableConfig, queryConfig } = query;
    for (const name in tableConfig.relations) {
      const isUsed = queryConfig?.with?.[name] || queryConfig?.where?.[name] !== undefined;
      if (isUsed) checkRelation(tableConfig.relations[name]);
    }
    return collectRelationalQuery.call(this, query, chunks);
  };
}

/** Marks what may stand for an ID, so that the writer finds it at one look. */
function hookOperands(prototype: SQL): void {
  asOperand(Placeholder.prototype);
  asOperand(SQL.Aliased.prototype);
  const { mapWith } = prototype;
  prototype.mapWith = function (this: SQL, decoder: never) {
    return mapWith.call(conversionOf(decoder) ? asOperand(this) : this, decoder) as never;
  };
}

export function watchQueries({ writer }: Dialect): void {
  hookOnce<Writers>(SQL.prototype, (prototype) => {
    hookOperands(SQL.prototype);
    hookWriter(prototype);
  });
  hookOnce<Selector & Copier & Relater>(writer.prototype, (prototype) => {
    hookSelections(prototype);
    hookCopies(prototype);
    hookRelations(prototype);
  });
}
