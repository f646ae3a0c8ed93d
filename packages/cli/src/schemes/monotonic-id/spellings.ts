// Reads a monotonic ID in any of its forms.
import { MID } from '@ids/monotonic-id';
import { BadId } from '../../errors.js';
import type { DashlessForm } from '../../flags.js';
import { hexIn, isUuid, unwrapUuid, withDashes } from '../spellings.js';
import { uuidIn, uuidOfTypeId, uuidVariant } from '../uuid-forms.js';
import { isV7 } from '../uuidv7.js';
import { dashlessDigits, fits } from './dashless.js';

/** An ID that some text could spell. */
export interface Spelt {
  /** In its own form if it has a MID's fields, and as a UUID if it is a UUIDv7. */
  readonly id: string;
  readonly mid?: MID;
  readonly dashlessForm?: DashlessForm;
}

const DASHLESS_FORMS: readonly DashlessForm[] = ['hex', 'uuid', 'uuidv6', 'uuidv7'];

function readDashless(digits: string, dashlessForm: DashlessForm): Spelt {
  if (dashlessForm === 'uuidv7') return { id: withDashes(digits), dashlessForm };
  const mid = dashlessForm === 'hex' ? MID.fromHex(digits) : MID.fromUUID(withDashes(digits));
  return { id: mid.toID(), mid, dashlessForm };
}

function readDashed(text: string): Spelt[] {
  if (isV7(text)) return [{ id: text.toLowerCase() }];
  const isV1OrV6 = isUuid(text) && /^.{14}[16].{4}[89ab]/i.test(text);
  const mid = isV1OrV6 ? MID.fromUUID(text) : MID.isID(text) && new MID(null, text);
  return mid ? [{ id: mid.toID(), mid }] : [];
}

/** Every ID that `text` could spell. */
export function speltBy(text: string, from: DashlessForm | undefined): Spelt[] {
  const bare = unwrapUuid(text);
  if (bare[4] === '-' || bare[8] === '-') return readDashed(bare);
  const digits = dashlessDigits(bare);
  if (!digits) return [];
  // A UUIDv7 has a hex too, which starts with 0 until the year 2527.
  const form = from === 'hex' && digits[0] === '0' ? 'uuidv7' : from;
  return (form ? [form] : DASHLESS_FORMS)
    .filter((candidate) => fits(digits, candidate))
    .map((candidate) => readDashless(digits, candidate));
}

function problemOf(text: string, from: DashlessForm | undefined): string {
  if (from && hexIn(text)?.length === 32) return `it is not in the form of --from ${from}`;
  if (uuidOfTypeId(text)) return 'it may be a TypeID, for which give --scheme typeid';
  const uuid = uuidIn(text);
  const variant = uuid && uuidVariant(uuid);
  return variant?.startsWith('version')
    ? `it is a UUID of ${variant}, not 1, 6 or 7`
    : 'expected 1xxx-xxxx-xxxxxxxx-Vxxx-xxxxxxxxxxxx (V is 8, 9, a or b), its hex, or a UUIDv1, v6 or v7';
}

/** The canonical text of the first ID that `text` could spell. `from` leaves only one. */
export function canonicalOf(text: string, from: DashlessForm | undefined): string | BadId {
  const [spelt] = speltBy(text, from);
  if (!spelt) return new BadId(`is not a monotonic ID: ${problemOf(text, from)}`);
  return spelt.id;
}
