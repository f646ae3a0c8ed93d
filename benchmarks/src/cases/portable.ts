import type { Cases } from './define.js';
import { OURS } from './ours.js';
import { PEERS } from './peers.js';
import { PUBLIC_FORMS } from './public-forms.js';

/** The cases that run in a browser too. */
export const PORTABLE: Cases = { ...OURS, ...PEERS, ...PUBLIC_FORMS };
