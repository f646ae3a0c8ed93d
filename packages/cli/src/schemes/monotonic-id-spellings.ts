// Without dashes, a monotonic ID's hex, a UUIDv1 and a UUIDv6 are all 32 hex digits, in three orders.
import { MID } from '@ids/monotonic-id';
import { BadId } from '../errors.js';
import type { DashlessForm } from '../flags.js';
import { uuid } from './foreign.js';
import { hexIn, isUuid, unwrapUuid, withDashes } from './spellings.js';
import { isPlausible } from './times.js';

interface Candidate {
  readonly mid: MID;
  readonly variant?: string | undefined;
}

const fromDashless = (digits: string): MID => MID.fromUUID(withDashes(digits));

/** Each form has its version digit in one place, and all have the variant in the 17th. */
const DASHLESS = [
  { form: 'hex', shape: /^1.{15}[89ab]/, parse: (digits: string) => MID.fromHex(digits) },
  { form: 'uuid', shape: /^.{12}1...[89ab]/, parse: fromDashless, variant: 'UUIDv1' },
  { form: 'uuidv6', shape: /^.{12}6...[89ab]/, parse: fromDashless, variant: 'UUIDv6' },
];

/** Every monotonic ID that `text` could spell. */
export function midsIn(text: string, from: DashlessForm | undefined): Candidate[] {
  const bare = unwrapUuid(text);
  if (bare[4] === '-' && MID.isID(bare)) return [{ mid: new MID(null, bare) }];
  if (bare[8] === '-') {
    const isV1OrV6 = /^.{14}[16].{4}[89ab]/i.test(bare) && isUuid(bare);
    return isV1OrV6 ? [{ mid: MID.fromUUID(bare) }] : [];
  }
  const digits = hexIn(bare);
  if (digits?.length !== 32) return [];
  return DASHLESS.filter(({ form, shape }) => form === (from ?? form) && shape.test(digits)).map(
    ({ parse, variant }) => ({
      mid: parse(digits),
      variant: variant && `from a ${variant} without dashes`,
    }),
  );
}

function problemOf(text: string, from: DashlessForm | undefined): string {
  if (from && hexIn(text)?.length === 32) return `it is not in the form of --from ${from}`;
  const variant = uuid.read(text, {})[0]?.variant;
  return variant?.startsWith('version')
    ? `it is a UUID of ${variant}, not 1 or 6`
    : 'expected 1xxx-xxxx-xxxxxxxx-Vxxx-xxxxxxxxxxxx (V is 8, 9, a or b), its hex, or a UUIDv1 or v6';
}

/** The one monotonic ID that `text` spells, or the one with a plausible time. Throws `BadId`. */
export function chooseMid(text: string, from: DashlessForm | undefined): MID {
  const all = midsIn(text, from);
  if (all.length === 0) throw new BadId(`is not a monotonic ID: ${problemOf(text, from)}`);
  const plausible = all.filter(({ mid }) => isPlausible(mid.timestamp.getTime()));
  if (plausible.length === 1) return plausible[0].mid;
  if (all.length > 1) {
    throw new BadId('could be hex or a dashless UUID', 'Say which: --from hex, uuid or uuidv6.');
  }
  const rival = from ? undefined : uuid.read(text, {}).find(({ isRare }) => !isRare);
  if (rival) {
    throw new BadId(
      `looks like a UUID of ${rival.variant}`,
      'To read it as a monotonic ID all the same, give --from hex.',
    );
  }
  return all[0].mid;
}
