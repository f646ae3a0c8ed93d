import { runInNewContext } from 'node:vm';
import { withPrefix } from '@ids/core';
import { createScheme, typeidScheme } from '@ids/monotonic-id';
import { opaqueIntegers, opaqueScheme } from '@ids/opaque';
import { describe, expect, it } from 'vitest';
import { acceptedBy, expectIdError } from '#testing';
import { oneOf, upTo, withAliases } from '../src/index.js';
import { SECRET } from './forms.js';

const ticketId = opaqueIntegers('ticket', SECRET);
const uuids = createScheme({ form: 'uuidv7', accept: 'any-uuid' });
const invoiceId = opaqueScheme('invoice', uuids, SECRET);

/** Another library's schema, of what passes `pattern`. */
const aliasOf = (pattern, transform, json) => ({
  schema: {
    '~standard': {
      validate: (value) => (pattern.test(value) ? { value: transform(value) } : { issues: [] }),
      jsonSchema: json && { input: () => json },
    },
  },
});
const offsetBy = (offset) => aliasOf(/^\d+$/, (value) => value - offset);

describe("an alias's key", () => {
  it('is what its schema gives', () => {
    const { parse, from } = withAliases(ticketId, upTo(100, offsetBy(1000)));
    expect([parse('1042'), from(1042)]).toEqual([42, ticketId.format(42)]);
    expectIdError(() => parse('999'), 'INVALID_ID');
  });

  it('is that for what only its `from` takes, too', () => {
    const alias = { ...offsetBy(1000), from: (text) => text.trim() };
    expect(withAliases(ticketId, upTo(5000, alias)).from(' 1042')).toBe(ticketId.format(42));
  });

  it('is refused where two aliases disagree, and not where they agree', () => {
    const form = withAliases(
      ticketId,
      ...[0, 0, 1000].map((offset) => upTo(5000, offsetBy(offset))),
    );
    expect(form.parse('42')).toBe(42);
    for (const read of [form.parse, form.from]) expectIdError(() => read('1042'), 'INVALID_ID');
  });

  it('is refused by oneOf too, where two aliases disagree', () => {
    const earlier = opaqueIntegers('issue', SECRET);
    const aliases = [earlier, { ...earlier, parse: (id) => earlier.parse(id) + 1 }];
    const link = earlier.format(7);
    const readers = [aliases, aliases.slice(1)].map((some) =>
      oneOf({ ticket: withAliases(ticketId, ...some) }),
    );
    expect(readers.map(({ identify }) => identify(link)?.kind)).toEqual([undefined, 'ticket']);
    expectIdError(() => readers[0].from(link), 'INVALID_ID');
  });
});

it("under withPrefix, another library's schema may respell an ID, but cannot make it another", () => {
  const under = (...args) => withPrefix('x', { generate: () => '1', ...aliasOf(...args) });
  const lower = under(/^\w+$/, (text) => text.toLowerCase());
  expect([lower.from('x_AB'), lower.parse('x_AB'), lower.format('AB')]).toEqual([
    'x_ab',
    'ab',
    'x_ab',
  ]);
  const shifted = under(/^\d+$/, (text) => String(text - 1000));
  expect(shifted.parse(shifted.format('5042'))).toBe('5042');
});

describe('upTo', () => {
  it.each([100, 100n])('reads integers up to %s', (limit) => {
    const { schema } = withAliases(ticketId, upTo(limit, offsetBy(0)));
    expect(['100', '101', ticketId.format(101)].map(acceptedBy(schema))).toEqual([
      true,
      false,
      true,
    ]);
  });

  it('reads keys made up to a date, and those with no time', () => {
    const limit = new Date('2026-03-01');
    const { schema, from } = withAliases(
      invoiceId,
      upTo(limit, withAliases(typeidScheme('invoice'), uuids)),
    );
    const keys = [
      uuids.generateAt(limit),
      uuids.generateAt(new Date(+limit + 1)),
      crypto.randomUUID(),
    ];
    for (const spell of [String, typeidScheme('invoice').format]) {
      expect(keys.map((key) => acceptedBy(schema)(spell(key)))).toEqual([true, false, true]);
    }
    expectIdError(() => from(keys[1].replaceAll('-', '')), 'INVALID_ID');
  });

  it.each([
    ['opaque or inside upTo', () => withAliases(ticketId, offsetBy(0))],
    ['opaque or inside upTo', () => withAliases(invoiceId, uuids)],
    ['opaque or inside upTo', () => withAliases(invoiceId, typeidScheme('invoice'))],
    [
      'must be an integer for these keys',
      () => withAliases(ticketId, upTo(new Date(), offsetBy(0))),
    ],
    ['must be a Date for these keys', () => withAliases(invoiceId, upTo(5, uuids))],
    ['alias must be', () => upTo(5)],
    ...[Infinity, -1, 1.5, '5', undefined, new Date(Number.NaN)].map((limit) => [
      'limit must be',
      () => upTo(limit, uuids),
    ]),
  ])('refuses bad arguments: %s', (words, call) => {
    expect(expectIdError(call).message).toContain(words);
  });
});

it("describes its input by the alias's own JSON Schema", () => {
  const json = { anyOf: [{ type: 'integer' }, { type: 'string', pattern: '^\\d+$' }] };
  const { schema } = withAliases(ticketId, upTo(5, aliasOf(/^\d+$/, Number, json)));
  const text = { type: 'string', pattern: `${ticketId.pattern.source}|^\\d+$` };
  const { input, output } = schema['~standard'].jsonSchema;
  expect([input(), output(), { ...schema }]).toEqual([
    { anyOf: [text, { type: 'integer' }] },
    { ...ticketId.schema },
    text,
  ]);
});

it("takes a limit from another realm's Date, as Jest may give", () => {
  const form = withAliases(invoiceId, upTo(runInNewContext('new Date(2000)'), uuids));
  expect([2000, 2001].map(uuids.generateAt).map(acceptedBy(form.schema))).toEqual([true, false]);
});
