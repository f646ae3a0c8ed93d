import { Monoton, secondSequencer } from '@ids/monoton';
import { range as midRange } from '@ids/monotonic-id';
import { range as pikaidRange } from '@ids/pikaid';
import { parseOrdered, range as shortRange } from '@ids/short-id';
import { describe, expect, it } from 'vitest';
import { parseDate } from '../src/input/dates.js';
import { expectBadUsage, ids, linesOf, MID, PIKAID } from './helpers.js';

describe('validate', () => {
  it.each(['short-id', 'pikaid', 'monotonic-id', 'monoton', 'sha3-cache'])(
    'tells a whole %s from a broken one',
    (scheme) => {
      const [id] = linesOf(scheme);
      const { status, lines, stderr } = ids(
        `validate --scheme ${scheme}`,
        `${id.slice(1)}\n${id}\n${id.slice(1)}!`,
      );
      expect([status, lines]).toEqual([1, [`${id}  valid`]]);
      expect(stderr).toMatch(/^ids: line 1: .* is not a .*\nids: line 3: .* is not a .*\n$/);
    },
  );

  it.each([
    ['pikaid', PIKAID],
    ['monotonic-id', MID],
  ])('says that an upper-case %s is not canonical', (scheme, id) => {
    expect(linesOf(`validate --scheme ${scheme} ${id.toUpperCase()}`)).toEqual([
      `${id.toUpperCase()}  valid, but not the canonical form: ${id}`,
    ]);
  });

  it('holds short IDs to --bytes', () => {
    expect(ids('validate --scheme short-id --bytes 16 HNla8xD8-PMOla').stderr).toMatch(
      /14 characters, not 22/,
    );
  });
});

describe('convert', () => {
  it.each([
    ['pikaid', 'hex', 'text'],
    ['monotonic-id', 'hex', 'text'],
    ['monotonic-id', 'uuid', 'text'],
    ['monotonic-id', 'uuidv6', 'text'],
    ['sha3-cache', 'base64', 'hex'],
    ['short-id --layout base64url', 'sortable', 'base64url'],
    ['short-id --layout base64url --bytes 17', 'sortable', 'base64url'],
  ])('takes %s to %s and back', (source, there, back) => {
    const convert = (form, lines) =>
      linesOf(`convert --scheme ${source.split(' ')[0]} --to ${form}`, lines.join('\n'));
    const originals = linesOf(`${source} -n 500`);
    const converted = convert(there, originals);
    expect(converted.filter((text, at) => text === originals[at])).toEqual([]);
    expect(convert(back, converted)).toEqual(originals);
  });

  it('keeps the time and order of short IDs, and refuses to drop random bits', () => {
    const originals = linesOf('short-id --layout base64url -n 2000');
    const sortable = linesOf('convert --scheme short-id --to sortable', originals.join('\n'));
    const times = (lines) => lines.map((id) => parseOrdered(id).microseconds);
    expect(times(sortable)).toEqual(times(originals));
    expect(sortable).toEqual(sortable.toSorted());
    expect(ids('convert --scheme short-id --to base64url HNla8xD8-PMOla')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('would lose some'),
    });
  });
});

describe('range', () => {
  const period = [new Date('2026-01-01T00:00Z'), new Date('2026-01-31T22:59:59Z')];
  const monoton = new Monoton({ node: 0, sequencer: secondSequencer(), initialTime: 1000 });

  it.each([
    ['short-id --bytes 16', shortRange(...period, 16)],
    ['pikaid', pikaidRange(...period)],
    ['monotonic-id', midRange(...period)],
    ['monoton --sequencer second --initial-time 1000', monoton.range(...period)],
  ])('gives the bounds of %s', (scheme, { min, max }) => {
    const command = `range --scheme ${scheme} --from 2026-01-01 --to 2026-01-31T23:59:59+01:00`;
    expect(linesOf(command)).toEqual([min, max]);
    expect(JSON.parse(linesOf(`${command} --json`)[0])).toEqual({ min, max });
  });

  it.each([
    ['2026-01-31T09:30', '2026-01-31T09:30:00.000Z'],
    ['2026-01-31 09:30:15,123456-05', '2026-01-31T14:30:15.123Z'],
    ['20260131T0930+0545', '2026-01-31T03:45:00.000Z'],
    ['2024-02-29', '2024-02-29T00:00:00.000Z'],
  ])('reads the date %s', (text, iso) => {
    expect(parseDate(text).toJSON()).toBe(iso);
  });

  it.each([
    ['01/02/2026', /ambiguous: the day or the month/],
    ['1767225600', /ambiguous: a bare number/],
    ['2026-01-31 09:30 CST', /ambiguous: a time zone name/],
    ['2026-02-29', /no such date/],
    ['2026-01-31T09:30+25', /no such offset/],
    ['yesterday', /not a date/],
  ])('refuses the date %s', (text, cause) => {
    expect(() => parseDate(text)).toThrow(cause);
  });
});

it.each([
  ['validate x', /required option '-s, --scheme/],
  ['validate --scheme uuid x', /Allowed choices are short-id/],
  ['validate --scheme pikaid --bytes 3 x', /--bytes does not apply to pikaid/],
  ['validate --scheme short-id --bytes 99 x', /from 1 to 32/],
  ['convert --scheme pikaid --to uuid x', /one of text, hex/],
  ['convert --scheme pikaid --to toString x', /one of text, hex/],
  ['convert --scheme monoton --to hex x', /only one form/],
  ['range --scheme sha3-cache --from 2026-01-01 --to 2026-01-02', /do not sort by time/],
  ['range --scheme pikaid --from 2026-01-02 --to 2026-01-01', /no earlier than from/],
  ['range --scheme pikaid --from 01/02/2026 --to 2026-03-01', /'01\/02\/2026'.*ambiguous/],
])('ids %s is bad usage', (command, message) => {
  expectBadUsage(command, message);
});
