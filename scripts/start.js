// Builds what is out of date, in silence unless that fails, and then is the `ids` command.
import { buildQuietly } from './build-quietly.js';

buildQuietly(['@ids/cli']);

// pnpm passes on the `--` that npm users put before a script's arguments.
if (process.argv[2] === '--') process.argv.splice(2, 1);
// It also runs scripts from the root, where a relative --file would not be found.
process.chdir(process.env.INIT_CWD ?? '.');
await import('../packages/cli/bin/ids.js');
