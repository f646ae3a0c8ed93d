import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { exampleFolder } from './markdown.js';
import { run, tool, USER_ENV } from './shell.js';

const GENERATOR = 'generator client {\nprovider = "prisma-client"\noutput = "client"\n}\n';

/** Generates Prisma's client for a schema, as `client` in this folder unless the schema says where. */
export async function generatePrismaClientIn(folder, schema) {
  const generator = schema.includes('generator client') ? '' : GENERATOR;
  writeFileSync(join(folder, 'schema.prisma'), generator + schema);
  // Only migrations need the schema engine, which is not on npm. Naming one skips its download.
  const env = { ...USER_ENV, CHECKPOINT_DISABLE: '1', PRISMA_SCHEMA_ENGINE_BINARY: '/bin/false' };
  await run(tool('prisma'), ['generate'], { cwd: folder, env });
}

/** Generates a client with no models, and imports it. It lasts until the test ends. */
export async function generatePrismaClient() {
  const { folder, remove } = exampleFolder();
  onTestFinished(remove);
  await generatePrismaClientIn(folder, 'datasource db {\nprovider = "postgresql"\n}\n');
  return import(join(folder, 'client/client.ts'));
}
