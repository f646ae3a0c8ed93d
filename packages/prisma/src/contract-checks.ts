// What Prisma does not check of a contract. It shows an extension the models only when a client is made,
// one at a time, so that is when they are checked.
import { IdError } from '@ids/core/internal';
import type { SqlRuntimeExtensionDescriptor } from '@prisma/orm-family-sql/runtime';
import { type IdDescriptor, kindOf } from './codec.js';

type Contribution = ReturnType<
  NonNullable<SqlRuntimeExtensionDescriptor['collectionMethods']>
>[number];
type Model = Parameters<Contribution['methodsFor']>[0];

function typeOf({ fields }: Model, name: string): string {
  const { type } = fields[name] ?? {};
  const kind = type?.kind === 'scalar' && kindOf(type.codecId);
  return kind ? `ids.${kind}` : 'a plain type';
}

function checkRelations(from: Model, to: Model): void {
  // Two namespaces may each have a model of this name, and only a foreign key says where this one is.
  const namespace = to.table.foreignKeys[0]?.source.namespaceId;
  for (const relation of Object.values(from.relations)) {
    if (relation.to.model !== to.name || relation.to.namespace !== namespace) continue;
    // A relation through a junction joins no field of one end to the other.
    if (!('on' in relation) || 'through' in relation) continue;
    for (const [at, local] of relation.on.localFields.entries()) {
      const target = relation.on.targetFields[at];
      const [actual, expected] = [typeOf(from, local), typeOf(to, target)];
      if (actual === expected || !(target in to.fields)) continue;
      throw new IdError(
        'INVALID_ARGUMENT',
        `${from.name}.${local} and ${to.name}.${target} must have one type, since a relation joins them, got ${actual} and ${expected}`,
      );
    }
  }
}

/** It adds no method. Prisma's message shows its `id`. */
export function relationChecker(): Contribution {
  const seen = new Set<Model>();
  return {
    id: 'ids: a foreign key must be of the kind that it refers to',
    methodsFor(model) {
      seen.add(model);
      for (const other of seen) {
        checkRelations(model, other);
        checkRelations(other, model);
      }
      return {};
    },
  };
}

/** A text column would take a key as readily as an ID, and an upsert would then make its row a second time. */
export function storageChecker(descriptors: readonly IdDescriptor[]): Contribution {
  return {
    id: 'ids: the contract must be emitted again after a change of column type',
    methodsFor({ name, table }) {
      for (const [column, { codecId, dataType }] of Object.entries(table.columns)) {
        const expected = descriptors.find((one) => one.codecId === codecId)?.dataType;
        if (expected === undefined || expected === dataType) continue;
        throw new IdError(
          'INVALID_ARGUMENT',
          `${name}.${column} must be a ${expected}, as idTypes has ${kindOf(codecId)}, got a ${dataType} in the contract`,
        );
      }
      return {};
    },
  };
}
