import { beforeEach, expect, it } from 'vitest';
import { memoryServer } from './memory-store.js';
import { testStoreContract } from './store-contract.js';

let server;
beforeEach(() => {
  server = memoryServer();
});

testStoreContract({ it, expect }, (terms) => server.connect(terms));
