// Writes src/generated: the kernel and the workers, as strings that any bundler can carry, and the
// answers that the kernel must give.
import { createHash } from 'node:crypto';
import { mkdir, writeFile } from 'node:fs/promises';
import { build } from 'esbuild';
import { checksum, testMessages } from '../src/hashers/self-check.js';
import { buildKernel } from './kernel.js';

const DIGEST_LENGTHS = [28, 32, 48, 64];

async function writeConstant(file: string, name: string, value: string | object): Promise<void> {
  const type = typeof value === 'string' ? 'string' : 'Record<number, number>';
  await mkdir('src/generated', { recursive: true });
  await writeFile(
    `src/generated/${file}.ts`,
    `export const ${name}: ${type} = ${JSON.stringify(value)};\n`,
  );
}

/** From Node's own SHA-3, which shares no code with the kernel. */
function knownAnswer(digestLength: number): number {
  const digests = testMessages(digestLength).map((message) =>
    createHash(`sha3-${digestLength * 8}`)
      .update(message)
      .digest(),
  );
  return checksum(Buffer.concat(digests));
}

async function bundleWorker(entry: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    format: 'iife',
    target: 'es2022',
    write: false,
  });
  return outputFiles[0].text;
}

// Hex gzips to two thirds of what base64 does, as it keeps repeated bytes alike.
await writeConstant('keccak', 'KECCAK_HEX', Buffer.from(await buildKernel()).toString('hex'));
await writeConstant(
  'known-answers',
  'KNOWN_ANSWERS',
  Object.fromEntries(DIGEST_LENGTHS.map((length) => [length, knownAnswer(length)])),
);
await writeConstant('sha3-worker', 'SHA3_WORKER', await bundleWorker('src/workers/sha3.ts'));
await writeConstant('sip-worker', 'SIP_WORKER', await bundleWorker('src/workers/sip.ts'));
