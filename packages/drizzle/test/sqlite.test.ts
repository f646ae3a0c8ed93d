import { createScheme } from '@ids/short-id';
import { sqliteTable } from 'drizzle-orm/sqlite-core';
import { expect, it } from 'vitest';
import { expectIdError } from '#testing';
import { idColumn } from '../src/sqlite.js';

it('reads an array of bytes, and takes no other array for an ID', () => {
  const scheme = createScheme();
  const { id: column } = sqliteTable('rows', { id: idColumn(scheme, { storage: 'bytes' }) });
  const id = scheme.generate();
  const bytes = [...scheme.toBytes(id)];
  expect(column.mapFromDriverValue(bytes)).toBe(id);
  for (const notByte of [256, -1, 'x']) {
    expectIdError(() => column.mapFromDriverValue(bytes.with(0, notByte)), 'INVALID_ID');
  }
});
