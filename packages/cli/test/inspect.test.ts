import { expect, it } from 'vitest';
import { ids, linesOf, MID, PIKAID, PIKAID_HEX } from './helpers.js';

const readingsOf = (args) => JSON.parse(linesOf(`inspect --json ${args}`)[0]).readings;
const kindsOf = (args) => readingsOf(args).map(({ scheme, variant }) => `${scheme}, ${variant}`);

it('shows each field under its own characters', () => {
  expect(linesOf(`inspect ${PIKAID}`)).toEqual([
    'pikaid',
    '  0tqdwnc5hdasbb1rm07e0pqs07',
    '  0tqdwnc                     time        1797837960 s since 1970',
    '         5hdasbb1rm07e0pqs07  randomness  b6b7f708dd1c346046226947',
    '  UTC  2026-12-21T07:26:00Z',
    `  hex  ${PIKAID_HEX}`,
  ]);
});

it('gives one line of JSON for each ID, whatever form it came in', () => {
  const forms = {
    hex: '11e1041c710b962e92340123456789ab',
    uuid: '710b962e-041c-11e1-9234-0123456789ab',
    uuidv6: '1e1041c7-10b9-662e-9234-0123456789ab',
  };
  const reading = {
    scheme: 'monotonic-id',
    id: MID,
    time: '2011-11-01T00:00:00.0005678Z',
    fields: { time: '135393984000005678', clockseq: 0x1234, node: '01:23:45:67:89:ab' },
    forms,
  };
  const inputs = [MID, ...Object.values(forms)];
  expect(linesOf('inspect --json', inputs.join('\n')).map((line) => JSON.parse(line))).toEqual(
    inputs.map((input) => ({ input, readings: [reading] })),
  );
});

it.each([
  ['short-id', 'short-id, random'],
  ['short-id --bytes 32', 'short-id, random'],
  ['short-id --ordered --bytes 16', 'short-id, ordered, sortable layout'],
  ['short-id --layout base64url', 'short-id, ordered, base64url layout'],
  ['pikaid --encoding hex', 'pikaid, undefined'],
  ['monoton', 'monoton, millisecond sequencer'],
  ['monoton --sequencer second', 'monoton, second sequencer'],
  ['monoton --sequencer nanosecond', 'monoton, nanosecond sequencer'],
  ['sha3-cache --mode sha3-224 --encoding base32', 'sha3-cache, sha3-224'],
  ['sha3-cache --encoding base64url --no-padding', 'sha3-cache, sha3-256'],
  ['sha3-cache --mode sha3-512 --encoding json', 'sha3-cache, sha3-512'],
])('recognises what ids %s prints', (command, kind) => {
  const reports = linesOf('inspect --json', linesOf(`${command} -n 300`).join('\n'));
  expect(reports).toHaveLength(300);
  for (const { readings } of reports.map((line) => JSON.parse(line))) {
    expect(readings.map(({ scheme, variant }) => `${scheme}, ${variant}`)).toContain(kind);
  }
});

it('lists every plausible reading, and says that it cannot tell', () => {
  expect(kindsOf('HNla8xD8-PMOla')).toEqual(['short-id, ordered, sortable layout']);
  expect(kindsOf('HNla8xD8-PMOlg')).toEqual([
    'short-id, ordered, sortable layout',
    'short-id, random',
  ]);
  expect(linesOf('inspect HNla8xD8-PMOlg')[0]).toMatch(/2 ways/);
});

it('reads a monoton with its sequencer and initial time', () => {
  const flags = '--sequencer second --initial-time 2020-01-01';
  expect(readingsOf(`${flags} 00000A00000B000J`)).toMatchObject([
    { time: '2020-01-01T00:00:10Z', fields: { time: '1577836810', counter: 11, node: 19 } },
  ]);
  expect(kindsOf('--scheme monoton 00000A00000B000J')).toHaveLength(3);
});

it.each([
  ['3b241101-e2bb-4255-8caf-4136c566a962', /is a UUID of version 4/],
  ['what?', /is not an ID that any scheme here makes/],
])('says what is wrong with %s', (text, message) => {
  expect(ids(['inspect', text])).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});
