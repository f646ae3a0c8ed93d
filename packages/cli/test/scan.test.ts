import { once } from 'node:events';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ALL_KINDS, isLikelyId } from '../src/recognise/recognise.js';
import { createFinder } from '../src/scan/find.js';
import { scanText } from '../src/scan/stream.js';
import {
  fileOf,
  ids,
  inputPath,
  linesOf,
  MID,
  PIKAID,
  PIKAID_HEX,
  seededHex,
  startSmall,
} from './helpers.js';

const SHORT = 'HNla8xD8-PMOla';
const UUID = '3b241101-e2bb-4255-8caf-4136c566a962';
const V4_HEX = UUID.replaceAll('-', '');
const V7 = '019b4e6a-7c31-7a5f-9c3e-41d07be29f64';

async function findsIn(chunks) {
  const finds = [];
  for await (const batch of scanText(chunks, createFinder(ALL_KINDS, {}), true))
    finds.push(...batch);
  return finds;
}

it('prints the IDs of a log, of one scheme if asked', () => {
  const log = ['--file', inputPath('app.log')];
  expect(linesOf(['scan', ...log])).toEqual([PIKAID, SHORT]);
  expect(linesOf(['scan', '--scheme', 'short-id', ...log])).toEqual([SHORT]);
});

it("finds IDs after psql's and nginx's escapes", () => {
  expect(linesOf(['scan', '-f', inputPath('escaped.log')])).toEqual([
    '11f1fd0fc5590b8093e23155908e295a',
    PIKAID,
  ]);
});

it('finds IDs with their own prefixes, after escapes and in file names', () => {
  expect(linesOf(['scan', '-f', inputPath('prefixes.log')])).toEqual([
    ...Array(4).fill(`usr_${V7}`),
    V7,
    V7,
  ]);
});

const ESCAPES = String.raw`\n \\n \r\t \f \x22 \u003d \012 \033[31m %2F %2f %252F %25253D %25 %0A %5Cn #011 #015#012`;

it.each(ESCAPES.split(' '))('finds each kind of ID after %s', async (lead) => {
  const expected = [V7, `usr_${V7}`, `team_${PIKAID}`, SHORT, 'qVEZuI1ruPLuRQ', '0VeQ4rbg0000000J'];
  const finds = await findsIn([expected.map((id) => `error${lead}${id}`).join(' ')]);
  expect(finds.map(({ id }) => id)).toEqual(expected);
});

it('takes few trace IDs for ours', async () => {
  const traces = Array.from({ length: 20_000 }, (_, at) => `trace=${seededHex(at).slice(0, 32)}\n`);
  // About 7 have the fixed bits and a likely time by chance, and 312 the fixed bits of a UUIDv4.
  expect((await findsIn([traces.join('')])).length).toBeLessThan(20);
});

it('adds the line, scheme and time in JSON, and any other reading', () => {
  const lines = linesOf('scan --json', `a\r\nb\r${PIKAID}\n\nusr_HNla8xD8-PMOlg`);
  expect(lines.map((line) => JSON.parse(line))).toEqual([
    { line: 3, id: PIKAID, scheme: 'pikaid', time: '2026-12-21T07:26:00Z' },
    {
      line: 5,
      id: 'usr_HNla8xD8-PMOlg',
      scheme: 'short-id',
      variant: 'ordered, sortable layout',
      prefix: 'usr',
      time: '2026-12-21T00:00:00.123456Z',
      alternatives: [{ scheme: 'short-id', variant: 'random', prefix: 'usr' }],
    },
  ]);
});

it('names the file when there are several, and reads UTF-16', () => {
  const files = [fileOf(PIKAID), fileOf(Buffer.from(`\ufeff\n${MID}`, 'utf16le'))];
  const lines = linesOf(['scan', '--json', '-f', files[0], '-f', files[1]]);
  expect(lines.map((line) => JSON.parse(line))).toMatchObject([
    { file: files[0], line: 1, id: PIKAID },
    { file: files[1], line: 2, id: MID },
  ]);
});

it('says when it finds nothing', () => {
  expect(ids('scan', 'hello')).toMatchObject({
    status: 0,
    stdout: '',
    stderr: 'ids: no IDs in the input\n',
  });
});

it.each([
  [`https://example.com/api/Users/${SHORT}/orders/${PIKAID}?q=a+b#${MID}`, [SHORT, PIKAID, MID]],
  [`next=%2Forders%2F${PIKAID}%3Fr%3D${SHORT}`, [PIKAID, SHORT]],
  ['q=%22ZDnHIW1I0YaPbg%22%20ZC650cy43sRa2A', ['ZDnHIW1I0YaPbg', 'ZC650cy43sRa2A']],
  [`{"text":"first\\n${PIKAID}"}`, [PIKAID]],
  [`\u001b[1;36m${SHORT}\u001b[0m`, [SHORT]],
  [`order-${SHORT} ${PIKAID}_thumb.png job-${UUID}-retry _${MID}_`, [SHORT, PIKAID, UUID, MID]],
  [
    `\\x${PIKAID_HEX} \\\\x${PIKAID_HEX} 0x${PIKAID_HEX}`,
    [PIKAID_HEX, PIKAID_HEX, `0x${PIKAID_HEX}`],
  ],
  [
    `\\x22usr_${PIKAID}\\x22 \\x5C\\x22${SHORT}\\x22 \\x22order-${SHORT}`,
    [`usr_${PIKAID}`, SHORT, SHORT],
  ],
  [
    `\\u0022usr_${PIKAID} \\x22${MID.replaceAll('-', '')}`,
    [`usr_${PIKAID}`, MID.replaceAll('-', '')],
  ],
  ['C:\\ids\\xVEZuI1ruPLuRQ counterdemonstrating', ['xVEZuI1ruPLuRQ']],
  [
    `C:\\my data\\team_${V7} "C:\\\\run_${V7}" "C:\\\\a.js\\nusr_${V7}"`,
    [`team_${V7}`, `run_${V7}`, `usr_${V7}`],
  ],
  [`#${V7} LIKE '%${V7}-a%'`, [V7, V7]],
  [
    `sk_live_${PIKAID}-2 2026_usr_${PIKAID}_${V7} IMG_01_${V7}_a`,
    [`sk_live_${PIKAID}`, `usr_${PIKAID}`, V7, V7],
  ],
  [`${V4_HEX} 00-${V4_HEX}-00f067aa0ba902b7-01`, []],
  [`usr_${V4_HEX} \\x${V4_HEX} X'${V4_HEX}'`, [`usr_${V4_HEX}`, V4_HEX, V4_HEX]],
  [`注文${PIKAID}。`, [PIKAID]],
  [`x${PIKAID} ${PIKAID}x`, []],
  ['FileNotFoundError: getInputString GeneratorOptions HAVE_SYS_TIME_H 13228caab082c1b4', []],
  ['sha512-Zk3Rj8mWq1xTb7LcV0+qVEZuI1ruPLuRQ/9dKs2PnYh4GfA6uXe5w==', []],
])('finds what is in %s', async (text, found) => {
  expect((await findsIn([text])).map(({ id }) => id)).toEqual(found);
});

it('finds what a plain search does, wherever the chunks end', async () => {
  const word = fc.constantFrom(
    PIKAID,
    SHORT,
    MID,
    `usr_${PIKAID}`,
    'a',
    'Fourteenletter',
    `${'x'.repeat(400)}${PIKAID}`,
  );
  const gap = fc.constantFrom(' ', '\n', '\r\n', '\r', '"', ' '.repeat(330));
  const text = fc
    .array(fc.tuple(word, gap), { maxLength: 30 })
    .map((parts) => parts.flat().join(''));
  const property = fc.asyncProperty(text, fc.integer({ min: 1, max: 500 }), async (whole, size) => {
    const plain = whole
      .split(/\r\n|\r|\n/)
      .flatMap((content, at) =>
        (content.match(/[\w-]+/g) ?? [])
          .filter((id) => isLikelyId(id))
          .map((id) => ({ id, line: at + 1 })),
      );
    expect(await findsIn(whole.match(new RegExp(`[^]{1,${size}}`, 'g')) ?? [])).toEqual(plain);
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

it('streams one line that is longer than its heap', async () => {
  const { child, ended } = startSmall('scan --json');
  const output = child.stdout.toArray();
  for (let sent = 0; sent < 64; sent++) {
    if (!child.stdin.write(`${'word '.repeat(200_000)}${PIKAID} `))
      await once(child.stdin, 'drain');
  }
  child.stdin.end();
  expect(await ended).toEqual({ status: 0, stderr: '' });
  expect((await output).join('').match(/"line":1,/g)).toHaveLength(64);
});
