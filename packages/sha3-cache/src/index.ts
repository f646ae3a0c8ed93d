export { IdError } from '@ids/core';
export { type CreateIdOptions, createId, createIdAsSha256, createIdAsSha512 } from './create-id.js';
export type { Mode } from './hashers/sha3.js';
export type { Id, Sha3Hex } from './id.js';
export { IdsService, type ServiceOptions } from './ids-service.js';
export { schema } from './schema.js';
export type { ServiceStats } from './service.js';
