// What docs/migration.md says of other libraries' IDs. manual.test.ts runs its examples.
import { createScheme, typeid, typeidScheme, uuidv7, withPrefix } from '@ids/monotonic-id';
import * as pikaid from '@ids/pikaid';
import { ulid, ulidToUUID } from 'ulid';
import * as uuid from 'uuid';
import { expect, it } from 'vitest';

const key = createScheme({ form: 'uuidv7', accept: 'any-uuid' });
// A little over an hour apart, and so spread over every digit of the time.
const TIMES = Array.from({ length: 2000 }, (_, at) => Date.UTC(2022, 0) + at * 3_700_001);

it("a quarter of lower-case ULIDs are valid Pikaids, and all pass the package's own isValid", () => {
  const ulids = TIMES.map((time) => ulid(time).toLowerCase());
  const valid = ulids.filter(pikaid.createScheme().isValid);
  expect(valid.length / ulids.length).toBeCloseTo(0.25, 1);
  expect(ulids.every(pikaid.isValid)).toBe(true);
});

it('a quarter of TypeIDs pass as Pikaids with the same prefix', () => {
  const { generateAt } = typeidScheme('user');
  const { isValid } = pikaid.withPrefix('user', pikaid.createScheme());
  const passed = TIMES.map((time) => generateAt(new Date(time))).filter(isValid);
  expect(passed.length / TIMES.length).toBeCloseTo(0.25, 1);
});

it('a prefixed UUIDv7 and its TypeID are stored alike', () => {
  const [oldId, userId] = [withPrefix('usr', key), typeidScheme('user')];
  const id = typeid('user');
  const old = oldId.format(userId.parse(id));
  expect(oldId.parse(old)).toBe(userId.parse(id));
  expect(oldId.toBytes(old)).toEqual(userId.toBytes(id));
});

it('99% of UUIDv4s sort after a new key', () => {
  const newKey = uuidv7();
  const after = Array.from({ length: 20_000 }, () => uuid.v4()).filter((old) => old > newKey);
  expect(after.length / 20_000).toBeGreaterThan(0.985);
});

it('converted ULIDs and new keys sort together by time, and a range a millisecond wider finds both', () => {
  const ids = TIMES.map((time, at) =>
    at % 2 ? ulidToUUID(ulid(time)).toLowerCase() : key.generateAt(new Date(time)),
  );
  expect(ids.toSorted()).toEqual(ids);
  const { min, max } = key.range(TIMES[101] - 1, TIMES[201] + 1);
  expect(ids.filter((id) => min <= id && id <= max)).toEqual(ids.slice(101, 202));
});

it("a key's bytes and version are what uuid takes them to be", () => {
  const id = key.generate();
  expect(uuid.version(id)).toBe(7);
  expect(uuid.stringify(key.toBytes(id))).toBe(id);
  expect(key.fromBytes(uuid.parse(id))).toBe(id);
});
