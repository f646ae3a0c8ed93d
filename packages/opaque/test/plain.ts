import { createCipheriv, hkdfSync } from 'node:crypto';

const DIGITS = '0123456789abcdefghjkmnpqrstvwxyz';

const toDigits = (value, count) =>
  value
    .toString(32)
    .padStart(count, '0')
    .replace(/./g, (digit) => DIGITS[Number.parseInt(digit, 32)]);

/** The format, word for word, on Node's own cryptography. */
export function plainId(prefix, secret, bytes) {
  const derive = (info, length) => Buffer.from(hkdfSync('sha256', secret, '', info, length));
  const label = derive('@ids/opaque/label', 2).readUInt16BE() >> 6;
  const cipher = createCipheriv('aes-256-ecb', derive(`@ids/opaque/key/${prefix}`, 32), null);
  const block = cipher.update(Buffer.concat([bytes], 16));
  return `${prefix}_${toDigits(label, 2)}${toDigits(BigInt(`0x${block.toString('hex')}`), 26)}`;
}

export function blockOf(id) {
  const value = [...id.slice(-26)].reduce(
    (sum, digit) => sum * 32n + BigInt(DIGITS.indexOf(digit)),
    0n,
  );
  return Buffer.from(value.toString(16).padStart(32, '0'), 'hex');
}
