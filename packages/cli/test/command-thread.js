// Runs the built command on a thread of its own, so that tests can wait for it as for a process.
import { fileURLToPath } from 'node:url';
import { runAsWorker } from 'synckit';
import { commandFunction } from '../../../tooling/command-function.js';

const command = commandFunction(fileURLToPath(new URL('../dist/main.js', import.meta.url)));

/** The libraries keep a thread's order on `globalThis`. A new process would have none. */
function forgetEarlierRuns() {
  for (const key of Object.getOwnPropertySymbols(globalThis)) {
    if (key.description.startsWith('@ids/')) delete globalThis[key];
  }
}

runAsWorker(async (args, input) => {
  forgetEarlierRuns();
  return (await command)(args, input);
});
