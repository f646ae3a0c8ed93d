import { expect, it } from 'vitest';
import { ids, inputPath, linesOf, MID, PIKAID, PIKAID_HEX } from './helpers.js';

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
    likely: true,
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

it('recognises a real ID that looks a little like words', () => {
  for (const id of ['dexRcalpSsoVow', 'usr_jfsequngxympCw']) {
    expect(kindsOf(id)).toEqual(['short-id, random']);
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

it('fits 80 columns for every scheme and size', () => {
  const made = [
    'short-id --bytes 32',
    'short-id --ordered --bytes 32',
    'short-id --layout base64url --bytes 32',
    'pikaid',
    'monotonic-id',
    'monoton --sequencer nanosecond',
    'sha3-cache --mode sha3-384',
    'sha3-cache --mode sha3-512',
  ].flatMap((command) => linesOf(`${command} -n 20`));
  const lines = linesOf('inspect', made.join('\n'));
  expect(lines.filter((line) => line.length > 80)).toEqual([]);
  expect(lines.join('').replaceAll(' ', '')).toContain(made.at(-1));
});

it('names a ULID, an ObjectId and a dashless UUID with their times, and no more', () => {
  const { status, lines, stderr } = ids(['inspect', '--json', '--file', inputPath('foreign.txt')]);
  const likely = lines.map((line) =>
    JSON.parse(line).readings.flatMap(({ likely, scheme, time }) => (likely ? [scheme, time] : [])),
  );
  expect(likely).toEqual([
    ['ulid', '2018-04-05T10:10:51.595Z'],
    ['objectid', '2012-10-17T21:13:27Z'],
    ['monotonic-id', '2011-11-01T00:00:00.0005678Z'],
    [],
  ]);
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/^ids: line 4: .* is not recognised\n/),
  ]);
});

it('names UUIDs by version, however they are wrapped', () => {
  const v4 = '3b241101-e2bb-4255-8caf-4136c566a962';
  const cases = [
    [v4, 'version 4'],
    [`{${v4.toUpperCase()}}`, 'version 4'],
    [`urn:uuid:${v4}`, 'version 4'],
    [v4.replaceAll('-', ''), 'version 4'],
    ['F0E1D2C3-E2BB-5255-8CAF-4136C566A962', 'version 5'],
    ['017f22e2-79b0-7cc3-98c4-dc0c0c07398f', 'version 7', '2022-02-22T19:22:22.000Z'],
    ['00000000-0000-0000-0000-000000000000', 'nil'],
    ['3b241101-e2bb-4255-0caf-4136c566a962', 'of no standard version'],
  ];
  const reports = linesOf(['inspect', '--json', ...cases.map(([text]) => text)]);
  expect(
    reports.map((line) =>
      JSON.parse(line).readings.map(({ scheme, variant, time }) => [scheme, variant, time]),
    ),
  ).toEqual(cases.map(([, variant, time]) => [['uuid', variant, time]]));
});

it('says that words, filler and far-off times are not recognised', () => {
  const texts = [
    'what?',
    'NULL',
    '-'.repeat(28),
    'A'.repeat(14),
    'FileNotFoundError',
    'createNewThing',
    '0'.repeat(64),
    `k000001${PIKAID.slice(7)}`,
    'HAVE_SYS_TIME_H',
    ...[
      'test',
      'Ada',
      'APIs',
      'userId',
      'password',
      'utf8',
      'README',
      'information',
      'user1234',
      'Frequencies',
      'EXIT_FAILURE',
      'columnWidths',
    ],
  ];
  const { status, stdout, stderr } = ids(['inspect', '--', ...texts]);
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr.match(/is not recognised/g)).toHaveLength(texts.length);
});

it("does not call other people's formats ours", () => {
  const others = {
    nanoid: 'V1StGXR8_Z5jdHi6B-myT',
    cuid: 'cjld2cjxh0000qzrmn831i7rn',
    cuid2: 'tz4a98xxat96iws9zmbrgj3a',
    snowflake: '1541815603606036480',
    md5: '1d41d8cd98f00b20a4e9800998ecf842',
    sha1: 'da39a3ee5e6b4b0d3255bfef95601890afd80709',
    stripe: 'ch_3MmlLrLkdIwHu7ix0snN0B15',
    stripeEvent: 'evt_1NG8Du2eZvKYlo2CUI79vXWy',
    stripeCustomer: 'cus_NffrFeUfNV2Hib',
    firebasePush: '-NqXk3Zb7wT0pLm9RsVy',
    firestore: 'aZ3kQw8Rt5YhN2bXv7Lp',
    firebaseUser: 'kX9fQ2mZr7TbW4yHc8LnV1sDp3G2',
    salesforce: '001Dn00000Ab3xKIAR',
  };
  const { status, stdout, stderr } = ids(['inspect', '--', ...Object.values(others)]);
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr.match(/is not recognised/g)).toHaveLength(Object.keys(others).length);
});

const IN_THREE_YEARS = `${new Date().getUTCFullYear() + 3}-01-01`;

it.each([
  ['short-id --bytes 8', 'short-id', /unusual size.*--bytes/],
  ['short-id --bytes 12', 'short-id', /unusual size/],
  ['short-id --bytes 18', 'short-id', /unusual size/],
  [`short-id --at ${IN_THREE_YEARS}`, 'short-id', /unlikely time/],
  [`pikaid --at ${IN_THREE_YEARS}`, 'pikaid', /unlikely time/],
  ['pikaid --at 1999-01-01 --encoding hex', 'pikaid', /unlikely time/],
  ['monoton --initial-time 2020-01-01', 'monoton', /--initial-time/],
  ['monotonic-id --at 1998-01-01 --encoding hex', 'monotonic-id', /unlikely time/],
  ['monotonic-id --at 2300-01-01', 'monotonic-id', /unlikely time/],
])('shows what ids %s prints, with a warning', (command, scheme, warning) => {
  const reports = ids('inspect --json --no-header', linesOf(`${command} -n 30`).join('\n'));
  // A random ID may by chance read as words, or as a likely ID of another kind.
  expect(reports.stderr.match(/not recognised/g)?.length ?? 0).toBeLessThan(3);
  expect(reports.lines.flatMap((line) => JSON.parse(line).readings)).toContainEqual(
    expect.objectContaining({ scheme, likely: false, note: expect.stringMatching(warning) }),
  );
});

it.each([
  ['qVEZuI1ruPI', 'short-id'],
  ['x8Kq2w', 'short-id'],
  ['00000A00000B000J', 'monoton'],
  ['6ba7b810-9dad-11d1-80b4-00c04fd430c8', 'monotonic-id'],
])('exits with 0 for %s, which is only unusual', (text, scheme) => {
  expect(readingsOf(text)[0]).toMatchObject({ scheme, likely: false, note: expect.any(String) });
});

it.each([
  ['0ujtsYcgvSTl8PAuAdqWYSMnLOv', 'ksuid', '2017-10-10T04:00:47Z'],
  ['9m4e2mr0ui3e8a215n4g', 'xid', '2011-03-22T17:50:19Z'],
])('names %s as a %s, with its time', (id, scheme, time) => {
  expect(readingsOf(id)).toMatchObject([{ scheme, id, time, likely: true }]);
});

it.each(['pikaid', 'monotonic-id', 'monoton --sequencer millisecond'])(
  'reads a %s of any date under --scheme, and warns in JSON too',
  (scheme) => {
    const [id] = linesOf(`${scheme} --at 1980-05-06`);
    expect(readingsOf(`--scheme ${scheme} ${id}`)).toMatchObject([
      {
        time: expect.stringMatching(/^1980-05-06T/),
        likely: false,
        note: expect.stringMatching(/unlikely time/),
      },
    ]);
    expect(linesOf(`inspect --scheme ${scheme} ${id}`).at(-1)).toMatch(/unlikely time/);
  },
);

it('reads what follows a prefix', () => {
  const reports = linesOf(['inspect', '--json', '--file', inputPath('prefixed.txt')]);
  expect(reports.map((line) => JSON.parse(line).readings)).toMatchObject([
    [{ scheme: 'short-id', prefix: 'usr', id: 'qVEZuI1ruPLuRQ' }],
    [{ scheme: 'monoton', prefix: 'usr', id: '0VeQ4rbg0000000J' }],
    [{ scheme: 'pikaid', prefix: 'usr', id: PIKAID }],
  ]);
  expect(linesOf('inspect usr_qVEZuI1ruPLuRQ')).toContain('  prefix  usr');
});
