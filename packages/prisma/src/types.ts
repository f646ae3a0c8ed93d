import type { IdSchema } from '@ids/core/internal';
import type { ParamRef } from '@prisma/orm-family-sql/relational-core/ast';
import type { SqlRuntimeExtensionDescriptor } from '@prisma/orm-family-sql/runtime';

/** The PostgreSQL type of a column. */
export type Storage = 'uuid' | 'bytea' | 'text' | 'int8' | 'int4' | 'int2';

/** Any scheme, public form or `oneOf`. */
type Scheme = { readonly schema: IdSchema<string> };

/** Each kind by the name of its type: a scheme, or a pair of a scheme and its column's type. */
export type IdKinds = Readonly<Record<string, Scheme | readonly [Scheme, Storage]>>;

type IdOf<Kind> = Kind extends readonly [infer First, unknown]
  ? IdOf<First>
  : Kind extends { readonly from: (value: unknown) => infer Id }
    ? Id
    : Kind extends { readonly generate: () => infer Id }
      ? Id
      : string;

type CodecType<Id> = {
  readonly input: Id;
  readonly output: Id;
  readonly traits: 'equality' | 'order';
};

type CodecTypesOf<Kinds> = {
  readonly [Name in keyof Kinds & string as `ids/${Name}@1`]: CodecType<IdOf<Kinds[Name]>>;
};

/** What {@link idTypes} returns: an extension of Prisma, for its config, its contracts and its client. */
export interface IdTypes<Kinds extends IdKinds> extends SqlRuntimeExtensionDescriptor<'postgres'> {
  /** An ID, or a list for `ANY`, as a parameter of raw SQL. It is checked and converted as that kind's column would. */
  readonly param: <Name extends keyof Kinds & string>(
    kind: Name,
    id: IdOf<Kinds[Name]> | readonly IdOf<Kinds[Name]>[],
  ) => ParamRef;
  readonly id: 'ids';
  readonly authoring: {
    readonly type: {
      readonly ids: {
        readonly [Name in keyof Kinds & string]: {
          readonly kind: 'typeConstructor';
          readonly output: { readonly codecId: `ids/${Name}@1` };
        };
      };
    };
  };
  readonly generatorFunctions: readonly [
    {
      readonly name: 'newId';
      readonly signature: Record<never, never>;
      readonly bindings: readonly never[];
    },
  ];
  /** Only in types. A contract that is written in TypeScript reads it. */
  readonly __codecTypes?: CodecTypesOf<Kinds>;
}

/**
 * Tells the types of an emitted contract what your kinds are.
 *
 * @example
 * declare module '@ids/prisma' {
 *   interface Register { ids: typeof ids }
 * }
 */
// biome-ignore lint/suspicious/noEmptyInterface: an application adds its member
export interface Register {}

/** An emitted contract imports this, by this name. */
export type CodecTypes = Register extends {
  readonly ids: { readonly __codecTypes?: infer Types };
}
  ? NonNullable<Types>
  : {
      readonly [codecId: `ids/${string}@1`]: CodecType<{
        // Written out, so that the compiler shows these words wherever an ID is used.
        readonly "Add: declare module '@ids/prisma' { interface Register { ids: typeof ids } }": never;
      }>;
    };
