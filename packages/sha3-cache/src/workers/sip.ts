import { sipHasher } from '../hashers/sip.js';
import { runWorker } from './produce.js';

runWorker(() => sipHasher);
