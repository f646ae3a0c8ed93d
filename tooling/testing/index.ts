export * from './assertions.js';
export * from './conformance.js';
export * from './entropy.js';
export * from './inputs.js';
export * from './processes.js';
export * from './statistics.js';
