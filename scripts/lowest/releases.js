// A package is published with `^` and the version that each sibling has at that moment. So the lowest
// sibling that it accepts is the one in this checkout only if that one is released along with it.
import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import getReleasePlan from '@changesets/get-release-plan';
import { manifestOf, PUBLISHED, pathOf, ROOT, siblingsOf } from '../packages.js';

const git = (...args) => execFileSync('git', args, { cwd: ROOT, encoding: 'utf8' }).trim();

/** The commit that gave a package its version, or '' if the new version is not committed yet. */
function versionCommit(name) {
  const setsVersion = `-S"version": "${manifestOf(name).version}"`;
  const manifest = `${pathOf(name)}/package.json`;
  const commits = git(
    'log',
    '--first-parent',
    '--reverse',
    '--format=%h',
    setsVersion,
    '--',
    manifest,
  );
  return commits.split('\n')[0];
}

function hasChangedSince(commit, name) {
  const shipped = [pathOf(name), `:!${pathOf(name)}/test`, ':!*.md'];
  return git('diff', '--name-only', commit, '--', ...shipped) !== '';
}

/** Maps each dependency that has changed, but has no changeset, to the commit of its last release. */
export async function findUnreleasedChanges() {
  if (git('rev-parse', '--is-shallow-repository') === 'true') {
    throw new Error('A shallow clone has no earlier releases: run git fetch --unshallow');
  }
  const { releases } = await getReleasePlan(ROOT);
  const pending = releases.filter(({ type }) => type !== 'none').map(({ name }) => name);
  return new Map(
    [...new Set(PUBLISHED.flatMap(siblingsOf))]
      .filter((name) => !pending.includes(name))
      .map((name) => [name, versionCommit(name)])
      .filter(([name, commit]) => commit !== '' && hasChangedSince(commit, name)),
  );
}

/** Builds a package as it was at a commit, in a new copy of that commit at `root`. */
export function buildRelease(name, commit, root) {
  mkdirSync(root);
  git('archive', `--output=${root}.tar`, commit);
  const run = (command, ...args) => execFileSync(command, args, { cwd: root, encoding: 'utf8' });
  run('tar', '-xf', `${root}.tar`);
  run('pnpm', 'install', '--frozen-lockfile');
  run('pnpm', 'build', `--filter=${name}`);
}
