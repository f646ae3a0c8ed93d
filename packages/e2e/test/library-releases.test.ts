// Whatever a release of the libraries gave for a call, today's gives too, but for the differences below.
import { readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { beforeAll, describe, expect, it } from 'vitest';
import { onRelease, onToday, RELEASED_COMMITS, releasesBefore } from '../support/released.js';
import { node, program } from '../support/shell.js';

/** Each is a wrong result that has been corrected. */
const ALLOWED = [
  {
    calls:
      /(monotonic ID|UUIDv\d): (schema|parse), in upper case$|^monotonic-id's own schema, in upper case$/,
    commits: releasesBefore('b4606e6'),
    reason: 'upper case came back unchanged, so one ID had two unequal values',
  },
  {
    calls: /short ID: shape$/,
    commits: ['dc38ced'],
    reason: 'a bare dash made the pattern a syntax error in an HTML input',
  },
  {
    calls: /ordered Pikaid: generateAt$/,
    commits: ['dc38ced'],
    reason: 'an ordered scheme did not keep the order of rows with one date',
  },
  {
    calls: /a spy on generate$/,
    commits: ['866b986'],
    reason: 'a prefixed scheme went round a spy',
  },
];

/** Runs the calls with today's packages, less those that `commit` stands in for. */
async function resultsOf(commit, options) {
  const files = { 'main.js': readFileSync(program('library-calls.js'), 'utf8') };
  const cwd = commit ? await onRelease(commit, files, options) : onToday(files);
  return JSON.parse(await node(['main.js'], { cwd }));
}

let today;
beforeAll(async () => {
  today = await resultsOf();
});

describe.each(RELEASED_COMMITS)('the calls that %s took', (commit) => {
  const allowed = ALLOWED.filter(({ commits }) => commits.includes(commit));
  let taken;
  beforeAll(async () => {
    taken = Object.entries(await resultsOf(commit)).filter(([, result]) => !result.threw);
  });
  const changedIn = (results) =>
    taken.filter(([name, result]) => !isDeepStrictEqual(results[name], result));
  const unexplained = (results) =>
    changedIn(results)
      .filter(([name]) => results[name].threw || !allowed.some(({ calls }) => calls.test(name)))
      .map(([name, released]) => ({ name, released, today: results[name] }));

  it('give the same today', () => {
    expect(taken.length).toBeGreaterThan(commit === RELEASED_COMMITS[0] ? 70 : 200);
    expect(unexplained(today)).toEqual([]);
  });

  it.each(commit === 'b4606e6' ? ['TypeID', 'opaque', 'idColumn'] : [])(
    'include those of %s',
    (subject) => {
      expect(taken.filter(([name]) => name.includes(subject)).length).toBeGreaterThan(20);
    },
  );

  it("give the same with its schemes on today's core", async () => {
    expect(unexplained(await resultsOf(commit, { withTodaysCore: true }))).toEqual([]);
  });

  it.each(allowed)('differ where $reason', ({ calls }) => {
    expect(changedIn(today).filter(([name]) => calls.test(name))).not.toEqual([]);
  });
});
