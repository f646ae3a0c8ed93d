import { base32, base64, base64url, hex, type PaddingOptions } from '@ids/core';
import { IdsService } from '@ids/sha3-cache';
import { Option } from 'commander';
import { BadId } from '../errors.js';
import { encodingFlag } from '../flags.js';
import { attempt, hexIn, isNumberList, otherForms } from './spellings.js';
import { type CommandScheme, type Details, type Forms, NO_READINGS } from './types.js';

const BITS = [224, 256, 384, 512];
// 224 bits of base64, without padding.
const SHORTEST_TEXT = 38;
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

interface Digest {
  /** In hex. */
  readonly id: string;
  /** Of the text that it came as. */
  readonly radix: number;
}

function fromJson(text: string): Digest | undefined {
  if (!isNumberList(text)) return undefined;
  const values = text.slice(1, -1).split(',').map(Number);
  const isDigest = BITS.includes(values.length * 8) && values.every((value) => value < 256);
  return isDigest ? { id: hex.encode(Uint8Array.from(values)), radix: 10 } : undefined;
}

function fromText(codec: typeof base64, radix: number, text: string): Digest | undefined {
  const paddingAt = text.indexOf('=');
  const bits = (paddingAt < 0 ? text.length : paddingAt) * Math.log2(radix);
  if (!BITS.includes(bits - (bits % 8))) return undefined;
  const bytes = attempt(() => codec.decode(text, { padding: paddingAt >= 0 }));
  return bytes && { id: hex.encode(bytes), radix };
}

function decode(text: string): Digest | undefined {
  if (text.length < SHORTEST_TEXT) return undefined;
  const digits = hexIn(text);
  // Hex that has lost or gained digits must not pass as base64.
  if (digits) return BITS.includes(digits.length * 4) ? { id: digits, radix: 16 } : undefined;
  if (/^(?:[a-z2-7]+|[A-Z2-7]+)=*$/.test(text)) return fromText(base32, 32, text.toUpperCase());
  // Hex with one wrong digit, or text in one case, is no base64 either.
  if (/[a-z]/.test(text) && /[A-Z]/.test(text) && /[g-z].*[g-z]/i.test(text)) {
    return fromText(/[+/]/.test(text) ? base64 : base64url, 64, text);
  }
  return fromJson(text);
}

function detailsOf(id: string): Details {
  const { json: _, ...others } = otherForms(forms, id);
  const note = 'A digest shows no time. Any other hash of this length looks the same.';
  return { fields: [], forms: others, note };
}

export const sha3Cache: CommandScheme = {
  name: 'sha3-cache',
  summary: 'an unguessable SHA-3 digest',
  examples: ['-n 10', '--mode sha3-224 --form base64url --no-padding'],
  flags: [
    new Option('--mode <mode>', 'the hash function')
      .choices(BITS.map((bits) => `sha3-${bits}`))
      .default('sha3-256'),
    encodingFlag(forms),
    new Option('--no-padding', 'leave = off base64, base64url and base32'),
  ],
  formatFlags: [],
  forms,

  generator({ mode, encoding = 'hex', padding }, count) {
    const service = new IdsService({ mode });
    if (count >= WORTH_A_WORKER) service.start();
    const encode = ENCODERS[encoding];
    const options = { padding };
    return () => encode(service.getId().bytes, options);
  },

  canonical(text) {
    const digest = decode(text);
    if (digest) return digest.id;
    return new BadId('is not a SHA-3 ID: expected 28, 32, 48 or 64 bytes in hex, base64 or base32');
  },

  read(text) {
    const digest = decode(text);
    if (!digest) return NO_READINGS;
    const { id, radix } = digest;
    const variant = `sha3-${id.length * 4}`;
    const details = (): Details => detailsOf(id);
    return [
      { scheme: 'sha3-cache', variant, id, madeAt: undefined, radix, isRare: false, details },
    ];
  },

  // Only a digest's length has a reading at all.
  hasUsualLength: () => true,
};
