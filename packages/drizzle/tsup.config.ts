import { library } from '../../tooling/tsup.js';

export default library(['src/pg.ts', 'src/mysql.ts', 'src/sqlite.ts']);
