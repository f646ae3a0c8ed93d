import { withPrefix } from '@ids/core';
import { createScheme, typeidScheme } from '@ids/monotonic-id';
import { opaqueIntegers, opaqueScheme } from '@ids/opaque';
import * as short from '@ids/short-id';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { acceptedBy, expectIdError, nearMisses } from '#testing';
import { oneOf, upTo, withAliases } from '../src/index.js';
import { FORMS, SECRET, uuids } from './forms.js';

const UUID = '01890a5d-ac96-774b-bcce-b302099a8057';
const USER = 'user_01h455vb4pex5vsknk084sn02q';
const userId = withAliases(typeidScheme('user'), typeidScheme('usr'), uuids);

it.each(Object.entries(FORMS))(
  'reads an earlier prefix of a %s, and nothing else',
  (_, { create, keys }) => {
    const [form, alias] = [create('user'), create('user_old')];
    const { format, from, isValid, parse, schema } = withAliases(form, alias);
    fc.assert(
      fc.property(keys, (key) => {
        const [id, old] = [form.format(key), alias.format(key)];
        expect([format(key), parse(id), parse(old)]).toEqual([id, key, key]);
        expect([id, old].map((text) => schema['~standard'].validate(text).value)).toEqual([id, id]);
        if (from) expect([from(old), isValid(old), isValid(id)]).toEqual([id, false, true]);
      }),
    );
    const ids = fc.oneof(keys.map(form.format), keys.map(alias.format));
    fc.assert(
      fc.property(fc.oneof(nearMisses(ids), fc.anything()), (value) => {
        const isEither = acceptedBy(form.schema)(value) || acceptedBy(alias.schema)(value);
        expect(acceptedBy(schema)(value)).toBe(isEither);
        if (!isEither) expectIdError(() => parse(value), 'INVALID_ID');
      }),
    );
  },
);

it('reads bare keys with every member that takes an ID', () => {
  for (const text of [UUID, UUID.toUpperCase()]) {
    expect([
      userId.from(text),
      userId.parse(text),
      userId.timestampOf(text),
      userId.toBytes(text),
    ]).toEqual([USER, UUID, uuids.timestampOf(UUID), uuids.toBytes(UUID)]);
  }
  expect([userId.isValid(UUID), userId.pattern.test(UUID), userId.length]).toEqual([
    false,
    false,
    31,
  ]);
});

it('takes every spelling in its JSON Schema, and gives only its own', () => {
  const { input, output } = userId.schema['~standard'].jsonSchema;
  expect(output()).toEqual({ ...typeidScheme('user').schema });
  expect(input()).toEqual({ ...userId.schema });
  expect(input()).toMatchObject({ minLength: 30, maxLength: 36 });
  const texts = [USER, USER.replace('user', 'usr'), UUID, `${USER}0`, `0${UUID}`];
  expect(texts.map((text) => new RegExp(input().pattern).test(text))).toEqual([
    true,
    true,
    true,
    false,
    false,
  ]);
});

it('keeps the links of keys with no time, after a change of secret', () => {
  const keys = short.createScheme();
  const earlier = opaqueScheme('file', keys, SECRET);
  const newer = opaqueScheme('file', keys, 'another secret for tests, and for nothing else');
  const key = keys.generate();
  expect(newer.format(key)).not.toBe(earlier.format(key));
  expect(withAliases(newer, earlier).from(earlier.format(key))).toBe(newer.format(key));
});

it('keeps the links of a kind that becomes opaque under the same prefix', () => {
  const orderId = withAliases(
    opaqueScheme('user', uuids, SECRET),
    upTo(new Date(), typeidScheme('user')),
  );
  expect(orderId.from(USER)).toBe(orderId.format(UUID));
  expect(oneOf({ orderId }).identify(USER)).toEqual({
    kind: 'orderId',
    id: orderId.format(UUID),
    key: UUID,
  });
});

it("reads bare integers through another library's schema, and gives the form's type of key", () => {
  const validate = (value) => (/^\d+$/.test(value) ? { value } : { issues: [] });
  const ticketId = withAliases(
    opaqueIntegers('ticket', SECRET),
    upTo(10n ** 18n, { schema: { '~standard': { validate } } }),
  );
  expect([ticketId.parse('42'), ticketId.from('0')]).toEqual([42, ticketId.format(0)]);
  expectIdError(() => ticketId.parse('9'.repeat(17)), 'INVALID_ID');
});

it('refuses an alias of a key that the form cannot have', () => {
  const { from, schema } = withAliases(typeidScheme('user', { accept: 'uuidv7' }), uuids);
  const version4 = crypto.randomUUID();
  expectIdError(() => from(version4), 'INVALID_ID');
  expect(acceptedBy(schema)(version4)).toBe(false);
});

it('can be given more aliases, and be one itself', () => {
  const id = withAliases(withAliases(typeidScheme('member'), typeidScheme('mbr')), userId);
  const texts = [USER, USER.replace('user', 'usr'), USER.replace('user', 'mbr'), UUID];
  expect(texts.map(id.parse)).toEqual(texts.map(() => UUID));
});

it("refuses in its form's words, which show no token", () => {
  const tokens = short.createScheme({ bytes: 16 });
  const { parse, schema } = withAliases(withPrefix('key', tokens), tokens);
  const token = tokens.generate();
  const { message } = expectIdError(() => parse(`${token}!`), 'INVALID_ID');
  expect(schema['~standard'].validate(`${token}!`).issues).toEqual([{ message }]);
  expect(message).not.toContain(token.slice(0, 5));
});

it('does not take a missing secret for a bad ID', () => {
  const { schema } = withAliases(
    opaqueScheme('order', uuids, () => undefined),
    upTo(new Date(), uuids),
  );
  expectIdError(() => schema['~standard'].validate(UUID));
});

it.each([
  ['form must be a public form', [createScheme({ form: 'id' }), userId]],
  ['aliases[1] must be', [userId, uuids, 'usr']],
  ['aliases[0] must be', [userId, [uuids]]],
])('refuses bad arguments: %s', (words, args) => {
  expect(expectIdError(() => withAliases(...args)).message).toContain(words);
});
