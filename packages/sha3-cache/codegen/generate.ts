// Writes src/generated: the kernel and the workers, as strings that any bundler can carry.
import { mkdir, writeFile } from 'node:fs/promises';
import { build } from 'esbuild';
import { buildKernel } from './kernel.js';

async function writeString(file: string, name: string, value: string): Promise<void> {
  await mkdir('src/generated', { recursive: true });
  await writeFile(
    `src/generated/${file}.ts`,
    `export const ${name}: string = ${JSON.stringify(value)};\n`,
  );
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
await writeString('keccak', 'KECCAK_HEX', Buffer.from(await buildKernel()).toString('hex'));
await writeString('sha3-worker', 'SHA3_WORKER', await bundleWorker('src/workers/sha3.ts'));
await writeString('sip-worker', 'SIP_WORKER', await bundleWorker('src/workers/sip.ts'));
