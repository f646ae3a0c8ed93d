// Inputs for the ids command, by kind. They are the same on every run.
import { createHash } from 'node:crypto';
import { Monoton, millisecondSequencer } from '@ids/monoton';
import { MID, typeidScheme } from '@ids/monotonic-id';
import * as pikaid from '@ids/pikaid';

const INPUTS_OF_A_KIND = 12;

let draws = 0;
const bytes = (count) => createHash('sha512').update(String(draws++)).digest().subarray(0, count);
const below = (limit) => bytes(6).readUIntBE(0, 6) % limit;
const oneOf = (...choices) => choices[below(choices.length)];
const several = (make, count = 3 + below(6)) => Array.from({ length: count }, () => make());
const timeIn = (first = 2001, last = 2025) =>
  Date.UTC(first, 0) + below(Date.UTC(last + 1, 0) - Date.UTC(first, 0));

const shortId = (size = 10) => `${oneOf(...'qVx7Kz')}${bytes(size).toString('base64url').slice(1)}`;
const digest = () => bytes(oneOf(28, 32, 48, 64)).toString(oneOf('hex', 'base64'));

function aPikaid(time = timeIn()) {
  const binary = Buffer.from(bytes(17));
  binary.writeUIntBE(Math.floor(time / 1000), 0, 5);
  return pikaid.fromBinary(binary);
}

function aMonoton(options = {}) {
  const time = timeIn(2021);
  const sequencer = millisecondSequencer({ clock: () => time });
  return new Monoton({ node: below(62 ** 4), sequencer, ...options }).next();
}

/** A monotonic ID's hex. `middle` replaces the digits where a UUID has its version and its year. */
function midHex(time = timeIn(), middle = '') {
  const ticks = (BigInt(time) - BigInt(Date.UTC(1582, 9, 15))) * 10_000n + BigInt(below(10_000));
  const digits = `1${ticks.toString(16)}`.slice(0, 16 - middle.length) + middle;
  return `${digits}9${bytes(8).toString('hex').slice(1)}`;
}
const aMid = (time) => MID.fromHex(midHex(time));
const uuidOf = (hex) => MID.fromHex(hex).toUUID();
const aUuid = (version, start = bytes(6).toString('hex')) =>
  `${start}${version}${bytes(2).toString('hex').slice(1)}9${bytes(8).toString('hex').slice(1)}`.replace(
    /(.{8})(.{4})(.{4})(.{4})/,
    '$1-$2-$3-$4-',
  );

/** Lines as Linux, Windows or a spreadsheet saves them. */
function saved(lines) {
  const text = lines.join(oneOf('\n', '\r\n')) + oneOf('', '\n');
  return oneOf(text, text, `\ufeff${text}`, Buffer.from(`\ufeff${text}`, 'utf16le'));
}

const TO_TEXT = 'convert -s pikaid --to text';
const TO_UUID = 'convert -s monotonic-id --to uuid';

const list = (command, lines, right) => ({ command, input: saved(lines), right });
const valid = (ids) => ids.map((id) => `${id}  valid`);
const hexColumn = (rows) => list(TO_UUID, rows, rows.map(uuidOf));

/** Pikaids, laid out as `linesOf` says. */
function pikaids(linesOf, flags = '') {
  const ids = several(aPikaid);
  return list(`${TO_TEXT} ${flags}`, linesOf(ids), ids);
}

function separated(header, cellsOf, flags) {
  const separator = oneOf(',', ';', '\t', '|');
  return pikaids(
    (ids) => [...header, ...ids.map(cellsOf)].map((cells) => cells.join(separator)),
    flags,
  );
}

function period() {
  const [from, to] = [timeIn(), timeIn()]
    .sort((a, b) => a - b)
    .map((time) => new Date(time).toJSON());
  return `--from ${from} --to ${to}`;
}

/** `right` is what a kind should print, where a release is known to print something else. */
const SINCE_4DC0535 = {
  'plain Pikaids': () => pikaids((ids) => ids),
  'Pikaids as people paste them': () =>
    pikaids((ids) =>
      ids.map((id) => oneOf(` ${id}`, `"${id}",`, `'${id}';`, id.toUpperCase(), `\n${id}`)),
    ),
  'Pikaids to hex': () =>
    list(
      'convert -s pikaid --to hex',
      several(() => aPikaid(timeIn(1971, 2090))),
    ),
  'a damaged Pikaid': () => pikaids((ids) => ids.toSpliced(below(3), 0, aPikaid().slice(1))),
  'short IDs': () =>
    list(
      'validate -s short-id',
      several(() => shortId(oneOf(8, 10, 16, 32))),
    ),
  monotons: () => list('validate -s monoton', several(aMonoton)),
  digests: () =>
    list(`convert -s sha3-cache --to ${oneOf('hex', 'base32', 'json')}`, several(digest)),
  'monotonic IDs with dashes': () =>
    list(
      `convert -s monotonic-id --to ${oneOf('text', 'hex', 'uuid', 'uuidv6')}`,
      several(() => aMid(timeIn(1970, 2200))[oneOf('toID', 'toUUID', 'toUUIDv6')]()),
    ),
  'our hex': () => hexColumn(several(() => midHex(timeIn(), oneOf('', '4abc', '7abc')))),
  'usual IDs to inspect': () =>
    list('inspect --json', [
      aPikaid(),
      aMid().toID(),
      shortId(),
      aMonoton(),
      bytes(32).toString('hex'),
    ]),
  ranges: () => ({
    command: `range -s ${oneOf('short-id', 'pikaid', 'monotonic-id', 'monoton')} ${period()}`,
  }),
  'bad usage': () => ({
    command: oneOf('validate x', 'convert -s pikaid --to uuid x', 'inspect -f none', 'nothing'),
    right: [],
  }),

  'our hex that is also a recent UUIDv1': () =>
    hexColumn(several(() => midHex(timeIn(), '11e7'), 1 + below(2))),
  'our hex from 1998': () =>
    hexColumn(['11e7', '4abc', '', ''].map((middle) => midHex(timeIn(1998, 1999), middle))),
  'UUIDs without dashes': () => {
    const uuids = several(() => aMid().toUUID());
    return list(
      TO_UUID,
      uuids.map((uuid) => uuid.replaceAll('-', '')),
      uuids,
    );
  },
  "a script's lost IDs": () =>
    pikaids((ids) => ids.toSpliced(below(3), 0, oneOf('undefined', 'NaN', 'null'))),
  'null among short IDs': () => {
    const ids = several(shortId);
    return list('validate -s short-id', [...ids, oneOf('null', 'NaN')], valid(ids));
  },
  "SQL's missing values": () => pikaids((ids) => ids.toSpliced(1, 0, oneOf('NULL', '\\N'))),
  'a header above a list': () =>
    pikaids((ids) => [oneOf('id', 'user_id', 'Order ID', 'ref'), ...ids]),
  'a header with Id': () => pikaids((ids) => [oneOf('Id', 'Order Id'), ...ids]),
  'a first ID that reads as a word': () => {
    const ids = ['CnavMxkpUlw', ...several(() => shortId(8)), 'HNla8xD8-PM'];
    return list(`validate -s short-id ${oneOf('', '--bytes 8')}`, ids, valid(ids));
  },
  'unusual IDs to inspect': () => {
    const year = new Date().getUTCFullYear() + 3;
    const id = oneOf(aPikaid(timeIn(year, year)), aMid(timeIn(1998, 1999)).toID(), shortId(8));
    return { command: `inspect --json ${id}` };
  },
  'a monoton with an initial time': () => ({
    command: `inspect --json ${aMonoton({ initialTime: new Date('2020-01-01') })}`,
  }),
  'words to inspect': () => ({
    command: `inspect ${oneOf('password', 'test', 'information')}`,
    right: [],
  }),
  'UUIDs to inspect': () => ({ command: `inspect --json ${aUuid(oneOf(4, 7), '017f22e279b0')}` }),
  'UUIDv7s to validate': () => {
    const ids = several(() => aUuid(7, timeIn().toString(16).padStart(12, '0')));
    return list('validate -s monotonic-id', ids, valid(ids));
  },
};

const SINCE_DC38CED = {
  'separated values by name': () =>
    separated(
      [['Orders'], ['n', 'Order ID', 'note']],
      (id, at) => [at, id, oneOf('', '"a, b; c"', 'x')],
      '-c order_id',
    ),
  'separated values by number': () =>
    separated(oneOf([], [['n', 'ref']]), (id, at) => [at, id], '-c 2'),
  'rows to keep': () =>
    list('convert -s pikaid --to hex -c id --keep-rows', [
      'n,id',
      ...several(() => `1,${oneOf(aPikaid(), '', 'NULL', 'N/A', 'None', 'null')}`),
      `2,${aPikaid()}`,
    ]),
  'rows that end early': () =>
    separated([['n', 'id', 'note']], (id, at) => (at % 2 ? [at, id] : [at, id, 'x']), '-c id'),
  "psql's table": () =>
    pikaids(
      (ids) => [' n | id', '---+---', ...ids.map((id) => ` 1 | ${id}`), `(${ids.length} rows)`],
      `-c ${oneOf('id', 2)}`,
    ),
  "mysql's table": () =>
    pikaids((ids) => ['+----+', '| id |', '+----+', ...ids.map((id) => `| ${id} |`), '+----+']),
  "psql's records": () =>
    pikaids(
      (ids) => ids.flatMap((id, at) => [`-[ RECORD ${at} ]`, `id | ${id}`, 'n  | 1']),
      '-c id',
    ),
  JSON: () => pikaids((ids) => [JSON.stringify([...ids, null], null, oneOf(0, 2))]),
  'JSON Lines': () =>
    pikaids((ids) => ids.map((id) => JSON.stringify({ n: 1, user: { id } })), '-c user.id'),
  prefixes: () =>
    list(
      'validate -s short-id',
      several(() => `${oneOf('usr', 'sk_live')}_${shortId()}`),
    ),
  logs: () =>
    list(
      `scan ${oneOf('', '--json')}`,
      several(() => `GET /a/${aPikaid()}?r=${shortId()} %22${aMonoton()} ${aUuid(4)}`),
    ),

  'escaped logs': () => {
    const [hex, id] = [midHex(), aPikaid()];
    return list('scan', [` \\x${hex} | 1`, `body="\\x22${id}\\x22"`], [hex, id]);
  },
  'a table inside a cell': () =>
    pikaids((ids) => ['id,note', ...ids.map((id) => `${id},"a | b\n--+--\n1 | 2"`)], '-c id'),
  'a bar inside a value': () =>
    pikaids((ids) => [...ids.map((id) => `x|${id}`), `x|${aPikaid()}|${aPikaid()}`], '-c 2'),
  'a formula as the header': () => {
    const [formula, id] = [oneOf('=1+1', '@A1', '-2'), aPikaid()];
    return list(`${TO_TEXT} -c 2 --keep-rows`, [`id,${formula}`, `1,${id}`], [`'${formula}`, id]);
  },
  'a format that is not read': () =>
    list(
      TO_TEXT,
      several(() => `   id = ${aPikaid()}\n note = a\n`),
      [],
    ),
};

const aUuidV7 = () => aUuid(7, timeIn().toString(16).padStart(12, '0'));
const headerFlag = (names) => (names.length > 0 ? '--header' : '--no-header');

const SINCE_866B986 = {
  'a stated format': () => {
    const [format, separator] = oneOf(['csv', ','], ['csv', ';'], ['tsv', '\t'], ['table', ' | ']);
    const names = oneOf([], [['n', oneOf('id', '2026')]]);
    return pikaids(
      (ids) => [...names, ...ids.map((id, at) => [at, id])].map((cells) => cells.join(separator)),
      `--format ${format} ${headerFlag(names)} -c 2`,
    );
  },
  'a stated header under a title': () =>
    pikaids(
      (ids) => ['id,,', 'n,id,role', ...ids.map((id) => `1,${id},id`)],
      '--format csv --header -c id',
    ),
  'a header that repeats': () => pikaids((ids) => ids.flatMap((id) => ['ref', id])),
  'rows after many blank lines': () =>
    pikaids(
      (ids) => ['\n'.repeat(40 + below(200)), 'n,id', ...ids.map((id) => `1,${id}`)],
      '--format csv -c id',
    ),
  "psql's wrapped values": () =>
    pikaids(
      (ids) => [
        ' note | id',
        '------+---',
        ...ids.flatMap((id) => [` see +| ${id}`, ` ${oneOf('more', aPikaid())} |`]),
      ],
      '-c id',
    ),
  'a stray quote': () => {
    const [first, second, third] = several(aPikaid);
    return list(`${TO_TEXT} -c 1`, [`${first}\t"x`, `${second}\t5"`, `${third}\ty`], [third]);
  },
  'a quoted list of other codes': () =>
    pikaids(
      (ids) => ['id,note', ...ids.map((id) => `${id},"See\nINV-2026-000123, INV-2026-000124"`)],
      '-c id',
    ),
  'JSON rows with a header': () =>
    pikaids(
      (ids) => [['n', 'id'], ...ids.map((id) => [1, id])].map((row) => JSON.stringify(row)),
      '--header -c id',
    ),
  UUIDv7s: () =>
    list(
      oneOf(
        'inspect',
        'scan --json',
        'convert -s monotonic-id --to hex',
        'convert -s monotonic-id --to uuidv7',
      ),
      several(() => oneOf('', 'usr_') + aUuidV7().replaceAll(oneOf('-', ' '), '')),
    ),
  'ranges in a form': () => ({
    command: `range -s monotonic-id --encoding ${oneOf('text', 'hex', 'uuidv6', 'uuidv7')} ${period()}`,
  }),
  'prefixed IDs to inspect': () =>
    list(
      'inspect',
      several(() => `usr_${oneOf(aPikaid(), aMonoton(), '01caamk6jbya7hkxxg47xy9a3v')}`),
    ),
  'a bad first row with a prefix': () => {
    const ids = several(() => `usr_${aPikaid()}`);
    return list(TO_TEXT, [`usr_${oneOf('undefined', 'null')}`, ...ids], ids);
  },
  'a header with the prefix of its IDs': () => {
    const ids = several(() => `order_${aPikaid()}`);
    return list(TO_TEXT, [`order_${oneOf('number', 'ref', 'code')}`, ...ids], ids);
  },
  'a query with no rows': () => list(TO_TEXT, oneOf([' id ', '----', '(0 rows)'], ['id']), []),
  'prefixed IDs in logs': () => {
    const id = `usr_${aUuidV7()}`;
    return list(
      'scan',
      [`"a\\n${id}"`, `avatar_${id}_large.png`, `%252F${id}`, `a#012${id}`],
      Array(4).fill(id),
    );
  },
  'TypeIDs to inspect': () => ({
    command: `inspect --json ${typeidScheme('user').format(aUuidV7())}`,
  }),
  'UUIDv7s that lack their dashes': () => {
    const uuids = several(aUuidV7);
    return list(
      TO_UUID,
      uuids.map((uuid) => uuid.replaceAll('-', '')),
      uuids,
    );
  },
  'trace IDs': () => list('scan', [`trace_id=${aUuid(4, 'abcdef012345').replaceAll('-', '')}`], []),
  'IDs that start as an escape does': () => {
    const id = aUuid(4, '012345678901');
    return list(
      'scan',
      [`LIKE '%${id}%' /page#${id}`, `C:\\data\\team_${id}`],
      [id, id, `team_${id}`],
    );
  },
};

const aTypeId = (prefix = 'user') => typeidScheme(prefix).format(aUuidV7());

const SINCE_B4606E6 = {
  'TypeIDs to convert': () =>
    list(
      `convert -s typeid ${oneOf('--to uuid', '--to uuid --no-prefix', '--to hex', '--to typeid')}`,
      several(() => aTypeId(oneOf('user', 'user_group'))),
    ),
  'TypeIDs to validate': () =>
    list(`validate -s typeid ${oneOf('', '--prefix user')}`, [
      oneOf('id', 'user_id'),
      ...several(aTypeId),
    ]),
  'TypeIDs in logs': () =>
    list(
      'scan',
      several(() => `GET /users/${aTypeId()}?a=1`),
    ),
  'ranges of TypeIDs': () => ({ command: `range -s typeid --prefix user ${period()}` }),
};

const inputsOf = (kinds) =>
  Object.entries(kinds).flatMap(([kind, make]) =>
    several(() => ({ kind, ...make() }), INPUTS_OF_A_KIND),
  );

const [FIRST, SECOND, THIRD, FOURTH] = [
  SINCE_4DC0535,
  SINCE_DC38CED,
  SINCE_866B986,
  SINCE_B4606E6,
].map(inputsOf);

/** For each release, the inputs that use only the commands and flags that it had. */
export const INPUTS = {
  '4dc0535': FIRST,
  dc38ced: [...FIRST, ...SECOND],
  '866b986': [...FIRST, ...SECOND, ...THIRD],
  b4606e6: [...FIRST, ...SECOND, ...THIRD, ...FOURTH],
};
