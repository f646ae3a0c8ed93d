// A script that was written for a released command gets the same status and output from today's.
import { isDeepStrictEqual } from 'node:util';
import { beforeAll, describe, expect, it } from 'vitest';
import { INPUTS } from '../support/command-inputs.js';
import { currentCommand, releasedCommand } from '../support/commands.js';
import { RELEASED_COMMITS } from '../support/released.js';

/** The kinds of input that may differ from a release: today's exit status for them, and the reason. */
const ALLOWED = {
  '4dc0535': {
    'UUIDs without dashes': [0, 'it refused them, or took them for hex and printed a wrong UUID'],
    'null among short IDs': [1, 'it called null and NaN valid'],
    "SQL's missing values": [0, 'it called them bad IDs'],
    'a header above a list': [0, 'it called a header a bad ID'],
    'a header with Id': [0, 'it called a header a bad ID'],
    'a monoton with an initial time': [0, 'it put a short ID first, and listed times past 2100'],
    'words to inspect': [1, 'it called words short IDs'],
    'UUIDs to inspect': [0, 'it refused all but versions 1 and 6'],
    'UUIDv7s to validate': [0, 'UUIDv7 is now a form of the scheme'],
  },
  dc38ced: {
    'our hex that is also a recent UUIDv1': [0, 'it refused them as ambiguous'],
    'our hex from 1998': [0, 'it refused some, and printed a wrong UUID for others'],
    "a script's lost IDs": [1, 'it passed them as missing values'],
    'null among short IDs': [1, 'it passed them as missing values'],
    'a header with Id': [0, 'it called the header a bad ID'],
    'a first ID that reads as a word': [0, 'it dropped the ID as a header'],
    'unusual IDs to inspect': [0, 'it did not recognise them'],
    'a monoton with an initial time': [0, 'it did not recognise it'],
    'UUIDv7s to validate': [0, 'UUIDv7 is now a form of the scheme'],
    'escaped logs': [0, 'it missed the IDs'],
    'a table inside a cell': [0, 'it took the file for a table'],
    'a bar inside a value': [1, 'it read the wrong cell in silence'],
    'a formula as the header': [0, 'a spreadsheet would have run it'],
    'a format that is not read': [2, 'it called each line a bad ID, and did not say why'],
  },
  '866b986': {
    'a bad first row with a prefix': [1, 'it dropped the row as a header'],
    'a query with no rows': [0, 'it called that a failure'],
    'prefixed IDs in logs': [0, 'it missed IDs, and gave others a wrong prefix or none'],
    'TypeIDs to inspect': [0, 'it called them ULIDs'],
    'UUIDv7s that lack their dashes': [0, 'it said that dashes would lose bits'],
    'trace IDs': [0, 'it took one in 64 for a UUIDv4'],
  },
  b4606e6: {
    'a header with the prefix of its IDs': [0, 'it called the header a bad ID'],
  },
};

/** Whether today's JSON has all that a release's had. It may have more fields. */
function keeps(released, current) {
  if (typeof released !== 'object' || released === null) return released === current;
  if (Array.isArray(released) && released.length !== current?.length) return false;
  return Object.entries(released).every(([name, value]) => keeps(value, current?.[name]));
}

function isSame(released, current, command) {
  const parse = ({ lines }) => lines.map((line) => JSON.parse(line));
  if (released.status !== current.status) return false;
  return command.includes('--json')
    ? keeps(parse(released), parse(current))
    : isDeepStrictEqual(released.lines, current.lines);
}

let current;
beforeAll(async () => {
  current = await currentCommand();
});

describe.each(RELEASED_COMMITS)('beside the command of %s', (commit) => {
  let released;
  beforeAll(async () => {
    released = await releasedCommand(commit);
  });

  async function runBoth(kind) {
    const runs = [];
    for (const { command, input, right } of INPUTS[commit].filter((one) => one.kind === kind)) {
      const args = command.match(/\S+/g);
      const [before, now] = [await released(args, input), await current(args, input)];
      runs.push({ command, before, now, right, differs: !isSame(before, now, command) });
    }
    return runs;
  }

  const kinds = [...new Set(INPUTS[commit].map(({ kind }) => kind))];

  it.each(kinds.filter((kind) => !ALLOWED[commit][kind]))(
    'nothing changes for %s',
    async (kind) => {
      const runs = await runBoth(kind);
      expect(runs.filter(({ differs }) => differs)).toEqual([]);
      // Two commands that both failed to start would agree too.
      for (const { now, right } of runs) {
        expect(now.lines).toEqual(right ?? expect.arrayContaining([expect.any(String)]));
      }
    },
  );

  it.each(
    Object.entries(ALLOWED[commit]).map(([kind, [status, reason]]) => [kind, reason, status]),
  )('%s may differ, as %s', async (kind, _, status) => {
    const runs = await runBoth(kind);
    expect(runs.some(({ differs }) => differs)).toBe(true);
    for (const { now, right } of runs)
      expect(now).toMatchObject({ status, ...(right && { lines: right }) });
  });
});
