// The entry point of a SipHash worker.
import { sipHasher } from '../hashers/sip.js';
import { runWorker } from './produce.js';

runWorker(() => sipHasher);
