// Keys that sort in the database, and show nothing outside it. Start at `scheme.ts` or `integers.ts`.

// So that a program, and the declarations emitted for it, need not name core.
export {
  type Branded,
  IdError,
  type IdErrorCode,
  type IdRange,
  type IdReader,
  type KeyScheme,
  type Prefixed,
  type PublicForm,
  type SchemeSchema,
  type SortedKeyScheme,
  type TimedKeyScheme,
} from '@ids/core/internal';
export {
  type IntegerKey,
  type IntegerSecrets,
  type IntegerTypes,
  type NumberedSecret,
  type OpaqueIntegers,
  opaqueIntegers,
} from './integers.js';
export { opaqueScheme } from './scheme.js';
export type { DatedSecret, Secrets } from './secrets.js';
export type { OpaqueId } from './text.js';
