import { sValidator } from '@hono/standard-validator';
import { withPrefix } from '@ids/core';
import * as monoton from '@ids/monoton';
import * as mid from '@ids/monotonic-id';
import * as pikaid from '@ids/pikaid';
import * as sha3 from '@ids/sha3-cache';
import * as short from '@ids/short-id';
import { Hono } from 'hono';
import { expect, it } from 'vitest';
import { typecheck } from '../support/projects.js';
import { E2E } from '../support/shell.js';

const userId = withPrefix('usr', pikaid);

it.each([
  ['short-id', short.schema, short.shortId()],
  ['pikaid', pikaid.schema, pikaid.generate()],
  ['monotonic-id', mid.schema, new mid.MID().toID()],
  ['monoton', monoton.schema, new monoton.Monoton({ node: 1 }).next()],
  ['sha3-cache', sha3.schema, sha3.createIdAsSha256()],
  ['a prefixed ID', userId.schema, userId.generate()],
])('Hono validates %s', async (_, schema, id) => {
  const app = new Hono().post('/', sValidator('json', schema), (context) =>
    context.json(context.req.valid('json')),
  );
  const post = (value) =>
    app.request('/', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(value),
    });
  expect(await (await post(id)).json()).toBe(id);
  for (const bad of [`${id}!`, null]) {
    const response = await post(bad);
    expect(response.status).toBe(400);
    expect((await response.json()).error).toEqual([
      { message: expect.stringMatching(/^id must be/) },
    ]);
  }
});

it('the types keep schemes apart, and fit Standard Schema and real clients', async () => {
  expect(await typecheck(E2E, '--module', 'nodenext', '--skipLibCheck', 'programs/types.ts')).toBe(
    '',
  );
});
