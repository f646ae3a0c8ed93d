import { monoton } from './monoton.js';
import { monotonicId } from './monotonic-id.js';
import { pikaid } from './pikaid.js';
import type { Scheme } from './scheme.js';
import { sha3Cache } from './sha3-cache.js';
import { shortId } from './short-id.js';

export const SCHEMES: readonly Scheme[] = [shortId, pikaid, monotonicId, monoton, sha3Cache];
