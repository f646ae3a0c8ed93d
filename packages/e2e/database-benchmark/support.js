// The tests' helpers have no annotations, so they come in through here, typed by support.d.ts.
export { startMySql, startPostgres18 } from '../support/servers.js';
export { E2E, folderWith, ROOT, tool } from '../support/shell.js';
