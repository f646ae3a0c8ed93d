import { inspect } from 'node:util';
import { createScheme, withPrefix } from '@ids/monotonic-id';
import { expect, it } from 'vitest';
import { expectIdError } from '#testing';
import { opaqueIntegers, opaqueScheme } from '../src/index.js';

const SECRET = 'a secret for tests, and for nothing else';
const OLD_KEY = '7777b62e-041c-11e1-9234-0123456789ab';

const strict = opaqueScheme('order', createScheme({ form: 'uuidv7' }), SECRET);
const lenient = opaqueScheme('order', createScheme({ form: 'uuidv7', accept: 'any-uuid' }), SECRET);
const ticketId = opaqueIntegers('ticket', SECRET);
const prefixed = withPrefix('eu', withPrefix('test', strict));

const readersOf = (form, names, values) =>
  names.flatMap((name) =>
    values.map((value) => [`${name}(${inspect(value)})`, () => form[name](value)]),
  );

it.each([
  ['timestampOf an old row', () => lenient.timestampOf(lenient.format(OLD_KEY))],
  ['parse of a key of another version', () => strict.parse(lenient.format(OLD_KEY))],
  [
    'parse of a key that no number holds',
    () => ticketId.parse(ticketId.format(7777n * 10n ** 14n)),
  ],
  ...readersOf(strict, ['format'], [OLD_KEY, `${OLD_KEY}\n`, 7777]),
  ...readersOf(strict, ['fromBytes'], [OLD_KEY, 7777, Buffer.alloc(16, 0x77)]),
  ...readersOf(
    strict,
    ['parse', 'from', 'toBytes', 'timestampOf'],
    [OLD_KEY, `order_${OLD_KEY}`, 7777],
  ),
  ...readersOf(
    prefixed,
    ['parse', 'format', 'from', 'toBytes', 'timestampOf'],
    [OLD_KEY, `eu_${OLD_KEY}`, `eu_test_${OLD_KEY}`, 7777],
  ),
  ...readersOf(ticketId, ['format'], [-7777, 7777.5, 7777e16, '7777 ', -7777n]),
  ...readersOf(ticketId, ['parse', 'from'], [7777, 7777n, '7777', 'ticket_7777']),
])('%s shows no key', (_, call) => {
  const { stack, ...error } = expectIdError(call, 'INVALID_ID');
  expect(stack.split('\n')[0] + inspect(error)).not.toContain('777');
});

it('says what an older UUID needs, as text or as bytes', () => {
  expect(() => strict.format(OLD_KEY)).toThrow('accept: "any-uuid"');
  expect(() => strict.fromBytes(Buffer.alloc(16, 0x11))).toThrow('accept: "any-uuid"');
});

it.each([strict, ticketId, prefixed])(
  'the schema of $prefix shows no key',
  ({ prefix, schema }) => {
    for (const value of [OLD_KEY, 7777, `${prefix}_7777`]) {
      expect(schema['~standard'].validate(value).issues[0].message).not.toContain('777');
    }
  },
);

it.each([
  [null, 'got null'],
  [OLD_KEY, 'no such prefix'],
  ['order_abc', 'too short'],
  [`${strict.generate()}0`, 'too long'],
  [`${strict.generate().slice(0, -1)}U`, 'a wrong character'],
])('says what is wrong with %j', (value, fault) => {
  for (const read of [strict.parse, strict.timestampOf]) {
    expect(expectIdError(() => read(value), 'INVALID_ID').message).toContain(fault);
  }
});
