export * from './assertions.js';
export * from './entropy.js';
export * from './inputs.js';
export * from './processes.js';
export * from './statistics.js';
