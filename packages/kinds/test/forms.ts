// Every kind of public form, for any prefix.
import { withPrefix } from '@ids/core';
import * as monoton from '@ids/monoton';
import { createScheme, typeidScheme } from '@ids/monotonic-id';
import { opaqueIntegers, opaqueScheme } from '@ids/opaque';
import * as pikaid from '@ids/pikaid';
import * as sha3 from '@ids/sha3-cache';
import * as short from '@ids/short-id';
import fc from 'fast-check';

export const SECRET = 'a secret for tests, and for nothing else';
export const uuids = createScheme({ form: 'uuidv7', accept: 'any-uuid' });

const keysOf = ({ byteLength, fromBytes }) =>
  fc.uint8Array({ minLength: byteLength, maxLength: byteLength }).map((bytes) => fromBytes(bytes));
const generated = (scheme) => fc.constantFrom(...Array.from({ length: 20 }, scheme.generate));
const prefixed = (scheme, keys = generated(scheme)) => ({
  create: (prefix) => withPrefix(prefix, scheme),
  keys,
});

const shortIds = short.createScheme();
/** Half of their characters are underscores, so they look like the rest of a longer prefix. */
const shortIdsWithUnderscores = fc.stringMatching(/^[_a]{13}A$/);

/** For each kind of form: how to make one, and an arbitrary of its keys. */
export const FORMS = {
  TypeID: { create: (prefix) => typeidScheme(prefix), keys: keysOf(uuids) },
  'TypeID of version 7': {
    create: (prefix) => typeidScheme(prefix, { accept: 'uuidv7' }),
    keys: generated(uuids),
  },
  'opaque UUID': { create: (prefix) => opaqueScheme(prefix, uuids, SECRET), keys: keysOf(uuids) },
  'opaque integer': { create: (prefix) => opaqueIntegers(prefix, SECRET), keys: fc.maxSafeNat() },
  UUID: prefixed(uuids, keysOf(uuids)),
  'short ID': prefixed(shortIds, fc.oneof(keysOf(shortIds), shortIdsWithUnderscores)),
  'ordered short ID': prefixed(short.createScheme({ ordered: true })),
  Pikaid: prefixed(pikaid.createScheme()),
  monoton: prefixed(monoton.createScheme(new monoton.Monoton({ node: 1 }))),
  'SHA-3': prefixed(sha3.createScheme({ encoding: 'base64url' })),
  'hand-made': prefixed({ generate: shortIds.generate, schema: shortIds.schema }),
};
