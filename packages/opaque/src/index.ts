// Keys that sort in the database, and show nothing outside it. Start at `opaqueScheme`.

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
export { type OpaqueId, opaqueScheme } from './scheme.js';
export type { DatedSecret, Secrets } from './secrets.js';
