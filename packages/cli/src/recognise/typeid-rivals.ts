import { isLikely, type Verdict } from './weigh.js';

/** A TypeID's digits can also be a ULID in lower case, or a Pikaid. This drops the weaker claim. */
export function settleTypeId(verdicts: Verdict[]): Verdict[] {
  const typeId = verdicts.find(({ reading }) => reading.scheme === 'typeid');
  if (!typeId) return verdicts;
  const rivals = verdicts.filter((one) => one !== typeId && one.prefix === typeId.prefix);
  // A UUIDv7's fixed bits and a likely time are the best evidence, and a prefix settles it.
  if (isLikely(typeId) && typeId.reading.madeAt !== undefined) {
    return typeId.prefix ? verdicts.filter((one) => !rivals.includes(one)) : verdicts;
  }
  const beatsIt = (rival: Verdict): boolean | undefined =>
    isLikely(rival) ||
    (!isLikely(typeId) && rival.reading.madeAt !== undefined && rival.reading.isTelling?.());
  return rivals.some(beatsIt) ? verdicts.filter((one) => one !== typeId) : verdicts;
}
