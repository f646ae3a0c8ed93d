import * as core from '@ids/core';
import { describeScheme } from '#testing';
import { createScheme } from '../src/index.js';

const FORMS = [224, 256, 384, 512].flatMap((bits) =>
  ['hex', 'base64url'].map((encoding) => ({ mode: `sha3-${bits}`, encoding })),
);

for (const form of FORMS) {
  describeScheme(`${form.mode} as ${form.encoding}`, {
    core,
    create: (sources) => createScheme({ ...form, ...sources }),
    options: ['clock', 'random'],
    // The base64url of 48 bytes is as long as the hex of 32, and has all of its characters.
    others: FORMS.filter((other) => other !== form)
      .map((other) => createScheme(other).generate())
      .filter((id) => form.mode !== 'sha3-384' || id.length !== 64),
  });
}
