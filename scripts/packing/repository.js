// Where the repository is on the web. No manifest says, so that a fork or a move needs no edit.
import { spawnSync } from 'node:child_process';
import { ROOT } from '../packages.js';

// Both `https://github.com/owner/name` and `git@github.com:owner/name.git`.
const GITHUB_REMOTE = /(?:\/\/|@)github\.com[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/;

/** What git prints, which is nothing outside a clone. */
const askGit = (...args) => spawnSync('git', args, { cwd: ROOT, encoding: 'utf8' }).stdout?.trim();

function findUrl() {
  const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: running } = process.env;
  const path = askGit('remote', 'get-url', 'origin')?.match(GITHUB_REMOTE)?.[1];
  // The remote comes first, since another project's workflow may pack a clone of this one.
  if (path) return `https://github.com/${path}`;
  return server && running ? `${server}/${running}` : undefined;
}

/** The repository's `url` and the `commit` being packed, or undefined if it has no known address. */
export function findRepository() {
  const url = findUrl();
  return url && { url, commit: askGit('rev-parse', 'HEAD') || 'HEAD' };
}
