// Makes monotons on node 1 at a steady rate, as a second copy of this program does at the same time.
//   node same-node.js SEQUENCER IDS_PER_MS START_MS DURATION_MS
import { Monoton, millisecondSequencer, nanosecondSequencer, secondSequencer } from '@ids/monoton';

const SEQUENCERS = {
  second: secondSequencer,
  millisecond: millisecondSequencer,
  nanosecond: nanosecondSequencer,
};

const [kind, ...numbers] = process.argv.slice(2);
const [perMs, start, duration] = numbers.map(Number);
const generator = new Monoton({ node: 1, sequencer: SEQUENCERS[kind]() });
const cell = new Int32Array(new SharedArrayBuffer(4));
const ids = [];

Atomics.wait(cell, 0, 0, start - Date.now());
while (Date.now() < start + duration) {
  for (let made = 0; made < perMs; made++) ids.push(generator.next());
  Atomics.wait(cell, 0, 0, 0.9);
}
console.log(JSON.stringify(ids));
