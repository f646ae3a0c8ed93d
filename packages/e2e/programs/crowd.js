// One process of four threads. Each writes its IDs to a file for each scheme.
import { writeFileSync } from 'node:fs';
import { isMainThread, threadId, Worker, workerData } from 'node:worker_threads';
import { Monoton, sharedSequencer } from '@ids/monoton';
import { createScheme, MID, typeidScheme } from '@ids/monotonic-id';
import { createGenerator, generate } from '@ids/pikaid';
import { IdsService } from '@ids/sha3-cache';
import { shortId, shortIdOrdered } from '@ids/short-id';

const THREADS = 4;

function work({ node, memory, arrivals }) {
  const monoton = new Monoton({ node, sequencer: sharedSequencer(memory) });
  const service = new IdsService({ cacheSize: 1000, threads: 1 }).start();
  const generators = {
    random: shortId,
    ordered: shortIdOrdered,
    pikaid: generate,
    orderedPikaid: createGenerator({ ordered: true }).generate,
    mid: () => new MID().toID(),
    uuidv7: createScheme({ form: 'uuidv7' }).generate,
    typeid: typeidScheme('user').generate,
    monoton: () => monoton.next(),
    sha3: () => service.getId().asHex(),
  };
  // The threads set off together, so that they contend for the shared sequencer.
  Atomics.add(arrivals, 0, 1);
  while (Atomics.load(arrivals, 0) < THREADS) Atomics.wait(arrivals, 1, 0, 1);
  for (const [name, next] of Object.entries(generators)) {
    // An ordered short ID has a 30-bit tail. With so few, the odds of a chance clash are below 1 in 10^4.
    const count = name === 'ordered' ? 2000 : 50_000;
    writeFileSync(
      `${name}-${node}-${threadId}`,
      Array.from({ length: count }, () => next()).join(''),
    );
  }
}

if (isMainThread) {
  const shared = {
    node: Number(process.argv[2]),
    memory: new SharedArrayBuffer(16),
    arrivals: new Int32Array(new SharedArrayBuffer(8)),
  };
  for (let started = 0; started < THREADS; started++) {
    new Worker(new URL(import.meta.url), { workerData: shared });
  }
} else {
  work(workerData);
}
