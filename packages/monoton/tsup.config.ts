import { disposableTypes, library } from '../../tooling/tsup.js';

export default library(['src/index.ts', 'src/postgres.ts', 'src/redis.ts'], {
  dts: disposableTypes,
});
