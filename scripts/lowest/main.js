// `pnpm test:lowest [package...]`: type-checks and tests packages against the lowest siblings that
// their ranges will allow. It catches a scheme that needs something new in core, when core has no changeset.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, symlinkSync, unlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { folderOf, manifestOf, PUBLISHED, pathOf, ROOT, SCOPE, siblingsOf } from '../packages.js';
import { buildRelease, findUnreleasedChanges } from './releases.js';

const DEPENDENTS = PUBLISHED.filter((name) => siblingsOf(name).length > 0);

function packageNamed(argument) {
  const name = SCOPE + argument.replace(SCOPE, '');
  if (DEPENDENTS.includes(name)) return name;
  console.error(`error: expected one of ${DEPENDENTS.join(', ')}, got "${argument}"`);
  process.exit(2);
}

/** Copies the built packages, so that their links can be changed. The tools are shared. */
function copyCheckout(root) {
  for (const path of ['package.json', 'tsconfig.base.json', 'tooling', ...PUBLISHED.map(pathOf)]) {
    cpSync(join(ROOT, path), join(root, path), { recursive: true, verbatimSymlinks: true });
  }
  symlinkSync(join(ROOT, 'node_modules'), join(root, 'node_modules'));
}

/** A copy of the checkout in which every package finds the last release of each `unreleased` one. */
function checkoutOnReleases(unreleased, scratch) {
  const root = join(scratch, 'checkout');
  copyCheckout(root);
  const lowest = new Map(PUBLISHED.map((name) => [name, folderOf(name, root)]));
  for (const [name, commit] of unreleased) {
    const released = join(scratch, basename(name));
    buildRelease(name, commit, released);
    lowest.set(name, folderOf(name, released));
  }
  // The released builds are linked too, so that all of them share one core.
  for (const name of DEPENDENTS) {
    for (const folder of new Set([folderOf(name, root), lowest.get(name)])) {
      for (const sibling of siblingsOf(name)) {
        const link = join(folder, 'node_modules', sibling);
        unlinkSync(link);
        symlinkSync(lowest.get(sibling), link);
      }
    }
  }
  return root;
}

/** Runs the scripts with npm, since pnpm would first put the links back. */
const passes = (cwd) =>
  ['typecheck', 'test'].every(
    (script) => spawnSync('npm', ['run', script], { cwd, stdio: 'inherit' }).status === 0,
  );

const wanted = process.argv.length > 2 ? process.argv.slice(2).map(packageNamed) : DEPENDENTS;
const unreleased = await findUnreleasedChanges();
const unreleasedSiblingsOf = (name) => siblingsOf(name).filter((other) => unreleased.has(other));
const exposed = wanted.filter((name) => unreleasedSiblingsOf(name).length > 0);

if (exposed.length === 0) {
  console.log('The lowest versions that the ranges allow are those that `pnpm test` uses.');
} else {
  const scratch = mkdtempSync(join(tmpdir(), 'ids-'));
  try {
    const root = checkoutOnReleases(unreleased, scratch);
    const failed = exposed.filter((name) => !passes(folderOf(name, root)));
    for (const name of exposed) {
      const releases = unreleasedSiblingsOf(name)
        .map((sibling) => `${sibling} ${manifestOf(sibling).version}`)
        .join(', ');
      console.log(`${name} ${failed.includes(name) ? 'FAILS' : 'passes'} with ${releases}`);
    }
    if (failed.length > 0) {
      console.log('Add a changeset for each dependency whose changes these need: pnpm changeset');
      process.exitCode = 1;
    }
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
