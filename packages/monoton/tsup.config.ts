import { library } from '../../tooling/tsup.js';

// The entry points share chunks, so that a leased generator is an instance of the one `Monoton`.
export default library(['src/index.ts', 'src/postgres.ts', 'src/redis.ts'], { splitting: true });
