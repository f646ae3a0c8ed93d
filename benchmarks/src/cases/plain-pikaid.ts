// Pikaid's conversions as anyone would first write them for Node, with the same checks as ours.
import { randomBytes } from 'node:crypto';

export function sampleBytes(): Buffer {
  return Buffer.concat([Buffer.from('006b28c53a', 'hex'), randomBytes(12)]);
}

export function sampleText(): string {
  return Buffer.from(fromBinary(sampleBytes())).toString();
}

function fieldsOf(id: string): [seconds: number, randomness: string] {
  if (!/^[0-9a-z]{26}$/.test(id)) throw new Error('not a Pikaid');
  let random = 0n;
  for (let at = 7; at < 26; at++) random = random * 36n + BigInt(Number.parseInt(id[at], 36));
  if (random >= 1n << 96n) throw new Error('not a Pikaid');
  return [Number.parseInt(id.slice(0, 7), 36), random.toString(16).padStart(24, '0')];
}

export function parse(id: string): { timestamp: Date; randomness: string } {
  const [seconds, randomness] = fieldsOf(id);
  return { timestamp: new Date(seconds * 1000), randomness };
}

export function toBinary(id: string): Buffer {
  const [seconds, randomness] = fieldsOf(id);
  return Buffer.from(seconds.toString(16).padStart(10, '0') + randomness, 'hex');
}

export function fromBinary(bytes: Buffer): string {
  if (bytes.length !== 17) throw new Error('not a Pikaid');
  const random = BigInt(`0x${bytes.toString('hex', 5)}`);
  return (
    bytes.readUIntBE(0, 5).toString(36).padStart(7, '0') + random.toString(36).padStart(19, '0')
  );
}
