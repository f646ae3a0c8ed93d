// Describes the kinds to each part of Prisma: its contracts, its emitted types and its client.
import { type HeldScheme, invalid } from '@ids/core/internal';
import { ParamRef } from '@prisma/orm-family-sql/relational-core/ast';
import { singleGeneratorBinding } from '@prisma/orm-framework/components/components';
import { codecIdOf, IdDescriptor } from './codec.js';
import { type Column, columnFor } from './columns.js';
import { relationChecker, storageChecker } from './contract-checks.js';
import type { IdKinds, IdTypes } from './types.js';

interface Kind {
  readonly name: string;
  readonly scheme: HeldScheme & { readonly generate?: () => string };
  readonly column: Column;
}

/** Emitted types import from this. `scripts/assemble.js` changes it for the git package. */
const OWN_NAME = '@ids/prisma';

/** Prisma records this in a contract. It changes only if a contract must be emitted again. */
const CONTRACT_VERSION = '1.0.0';

function kindsOf(given: IdKinds): Kind[] {
  const isByName = typeof given === 'object' && given !== null && !Array.isArray(given);
  if (!isByName || 'schema' in given || Object.keys(given).length === 0) {
    throw invalid('kinds', 'an object with at least one scheme, by name', given);
  }
  return Object.entries(given).map(([name, kind]) => {
    if (!/^[A-Za-z]\w*$/.test(name)) {
      throw invalid("a kind's name", 'a letter and then letters, digits or underscores', name);
    }
    const [scheme, storage] = Array.isArray(kind) ? kind : [kind];
    return { name, scheme, column: columnFor(scheme, storage, `kinds.${name}`) };
  });
}

/** `newId()`, for each kind that makes its own keys. */
function generatorsOf(kinds: readonly Kind[]): object {
  const generators = kinds
    .filter(({ scheme }) => scheme.generate)
    .map(({ name, scheme }) => ({
      id: `ids_${name}`,
      codecIds: [codecIdOf(name)],
      generate: () => scheme.generate?.(),
      stability: 'field',
    }));
  const bindings = generators.map(({ id, codecIds }) =>
    singleGeneratorBinding({ codecIds, generatorId: id }),
  );
  const signature = { documentation: "A new ID of the field's kind." };
  return {
    generatorFunctions: [{ name: 'newId', signature, bindings }],
    controlMutationDefaults: {
      defaultFunctionRegistry: new Map(),
      generatorDescriptors: generators.map(({ id }) => ({ id })),
    },
    mutationDefaultGenerators: () => generators,
  };
}

const extremesOf = ({ name, column }: Kind): object[] =>
  (column.hasExtremes ? ['min', 'max'] : []).map((operation) => ({
    operation,
    input: { kind: 'codec', codecId: codecIdOf(name) },
    output: { kind: 'self' },
    nullable: true,
  }));

/**
 * Column types for Prisma 8, whose queries take and return your IDs. Put the result in `extensions`, both in
 * `prisma.config.ts` and in `postgres({ … })`. A column is a `uuid`, an `int8`, a `bytea` or `text`, by its key.
 *
 * @example
 * ```ts
 * export const ids = idTypes({ User: userId, Ticket: [ticketId, 'int4'] });
 * // model User { id ids.User @id @onCreate(newId()) }
 * ```
 */
export function idTypes<const Kinds extends IdKinds>(kinds: Kinds): IdTypes<Kinds>;
export function idTypes(given: IdKinds): object {
  const kinds = kindsOf(given);
  const names = kinds.map(({ name }) => name);
  const codecDescriptors = kinds.map(({ name, column }) => new IdDescriptor(name, column));
  const constructors = names.map((name) => [
    name,
    { kind: 'typeConstructor', output: { codecId: codecIdOf(name) } },
  ]);
  const platform = { familyId: 'sql', targetId: 'postgres' };

  return {
    kind: 'extension',
    id: 'ids',
    version: CONTRACT_VERSION,
    ...platform,
    types: {
      codecTypes: {
        codecDescriptors,
        import: { package: OWN_NAME, named: 'CodecTypes', alias: 'IdCodecTypes' },
      },
      aggregateDescriptors: kinds.flatMap(extremesOf),
    },
    authoring: { type: { ids: Object.fromEntries(constructors) } },
    ...generatorsOf(kinds),
    codecs: () => codecDescriptors,
    collectionMethods: () => [storageChecker(codecDescriptors), relationChecker()],
    create: () => platform,
    param(kind: string, id: string | readonly string[]) {
      if (!names.includes(kind)) throw invalid('kind', `one of ${names.join(', ')}`, kind);
      return ParamRef.of(id, { codec: { codecId: codecIdOf(kind), many: Array.isArray(id) } });
    },
  };
}
