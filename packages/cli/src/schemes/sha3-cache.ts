import { base32, base64, base64url, hex, type PaddingOptions } from '@ids/core';
import { IdsService } from '@ids/sha3-cache';
import { Option } from 'commander';
import { BadId } from '../errors.js';
import { encodingFlag } from '../flags.js';
import { attempt, type Forms, hexIn, otherForms, type Scheme } from './scheme.js';

const BITS = [224, 256, 384, 512];
// Fewer IDs than this are done before a worker has started.
const WORTH_A_WORKER = 100_000;

const ENCODERS: Record<string, (bytes: Uint8Array, options?: PaddingOptions) => string> = {
  hex: hex.encode,
  base64: base64.encode,
  base64url: base64url.encode,
  base32: base32.encode,
  json: (bytes) => `[${bytes.join()}]`,
};

const forms: Forms = Object.fromEntries(
  Object.entries(ENCODERS).map(([name, encode]) => [name, (id) => encode(hex.decode(id))]),
);

function readJson(text: string): Uint8Array | undefined {
  const values = /^\[\d+(, ?\d+)*]$/.test(text) ? text.slice(1, -1).split(',').map(Number) : [];
  return values.every((value) => value < 256) ? Uint8Array.from(values) : undefined;
}

/** The bytes that `text` could stand for, the likeliest first. */
function decodings(text: string): (Uint8Array | undefined)[] {
  const digits = hexIn(text);
  // Hex that has lost or gained digits must not pass as base64.
  if (digits) return [attempt(() => hex.decode(digits))];
  const options = { padding: text.endsWith('=') };
  const lowerBase32 = /^[a-z2-7]+=*$/.test(text) ? text.toUpperCase() : text;
  // Hex with one wrong digit, or text in one case, is no base64 either.
  const base64s =
    /[a-z]/.test(text) && /[A-Z]/.test(text) && /[g-z].*[g-z]/i.test(text)
      ? [base64, base64url]
      : [];
  return [
    attempt(() => base32.decode(lowerBase32, options)),
    ...base64s.map((codec) => attempt(() => codec.decode(text, options))),
    readJson(text),
  ];
}

export const sha3Cache: Scheme = {
  name: 'sha3-cache',
  summary: 'an unguessable SHA-3 digest',
  examples: ['-n 10', '--mode sha3-224 --encoding base64url --no-padding'],
  flags: [
    new Option('--mode <mode>', 'the hash function')
      .choices(BITS.map((bits) => `sha3-${bits}`))
      .default('sha3-256'),
    encodingFlag(forms),
    new Option('--no-padding', 'leave = off base64, base64url and base32'),
  ],
  readingFlags: [],
  forms,

  generator({ mode, encoding = 'hex', padding }, count) {
    const service = new IdsService({ mode });
    if (count >= WORTH_A_WORKER) service.start();
    const encode = ENCODERS[encoding];
    const options = { padding };
    return () => encode(service.getId().bytes, options);
  },

  canonical(text) {
    const digest = decodings(text).find((bytes) => bytes && BITS.includes(bytes.length * 8));
    if (digest) return hex.encode(digest);
    throw new BadId('is not a SHA-3 ID: expected 28, 32, 48 or 64 bytes in hex, base64 or base32');
  },

  readings(id) {
    const { json: _, ...others } = otherForms(forms, id);
    const note = 'A digest shows no time. Any other hash of this length looks the same.';
    return [
      {
        scheme: this.name,
        variant: `sha3-${id.length * 4}`,
        id,
        fields: [],
        forms: others,
        note,
        likely: true,
      },
    ];
  },
};
