import { monoton } from './monoton.js';
import { monotonicId } from './monotonic-id/index.js';
import { pikaid } from './pikaid.js';
import { sha3Cache } from './sha3-cache.js';
import { shortId } from './short-id.js';
import { typeid } from './typeid.js';
import type { CommandScheme } from './types.js';
import { uuidv7 } from './uuidv7.js';

export const SCHEMES: readonly CommandScheme[] = [
  shortId,
  pikaid,
  monotonicId,
  monoton,
  sha3Cache,
  uuidv7,
  typeid,
];
