// The readings of an ID, for a program.
import { isLikely, type Verdict } from '../recognise/weigh.js';
import { noteOn } from './notes.js';

function readingAsJson(verdict: Verdict): object {
  const { scheme, variant, id } = verdict.reading;
  const details = verdict.reading.details();
  const fields: Record<string, string | number> = {};
  for (const { name, value } of details.fields) fields[name] = value;
  return {
    scheme,
    variant,
    prefix: verdict.prefix,
    id,
    time: details.time,
    fields,
    forms: details.forms,
    likely: isLikely(verdict),
    note: noteOn(verdict, details),
  };
}

/** A line of `inspect --json`. */
export function reportAsJson(input: string, verdicts: Verdict[]): string {
  return JSON.stringify({ input, readings: verdicts.map(readingAsJson) });
}

/** A line of `scan --json`. It has the other readings too, so that a guess does not pass for a fact. */
export function findAsJson(place: object, id: string, verdicts: Verdict[]): string {
  const [first, ...others] = verdicts.map(({ reading, prefix }) => ({
    scheme: reading.scheme,
    variant: reading.variant,
    prefix,
    time: reading.details().time,
  }));
  return JSON.stringify({
    ...place,
    id,
    ...first,
    alternatives: others.length > 0 ? others : undefined,
  });
}
