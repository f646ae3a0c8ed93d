import type { Reading } from '../schemes/scheme.js';
import { paint, type Style } from './style.js';

const FIELD_STYLES: readonly Style[] = ['cyan', 'yellow', 'magenta'];

/** Each field under its own characters of the ID, so that the split can be seen. */
function staircase({ id, fields }: Reading): string[] {
  const nameWidth = Math.max(...fields.map(({ name }) => name.length));
  return fields.map(({ name, start, end, value, unit }, index) => {
    const digits = paint(FIELD_STYLES[index], id.slice(start, end));
    const step = ' '.repeat(start) + digits + ' '.repeat(id.length - end);
    return `${step}  ${name.padEnd(nameWidth)}  ${value}${unit ? paint('dim', ` ${unit}`) : ''}`;
  });
}

function describe(reading: Reading): string {
  const { scheme, variant, id, time, forms, note } = reading;
  const facts = Object.entries({ ...(time && { UTC: time }), ...forms });
  const labelWidth = Math.max(...facts.map(([label]) => label.length));
  const lines = [
    id,
    ...staircase(reading),
    ...facts.map(
      ([label, value]) =>
        `${paint('dim', label.padEnd(labelWidth))}  ${label === 'UTC' ? paint('green', value) : value}`,
    ),
    ...(note ? [paint('dim', note)] : []),
  ];
  return [
    paint('bold', scheme) + (variant ? `, ${variant}` : ''),
    ...lines.map((line) => `  ${line}`),
  ].join('\n');
}

/** The readings of one ID, for a person. */
export function report(input: string, readings: Reading[]): string {
  const doubt = `${input} can be read in ${readings.length} ways, and does not say which is right.`;
  return [...(readings.length > 1 ? [doubt] : []), ...readings.map(describe)].join('\n\n');
}

/** The readings of one ID, as one line of JSON. */
export function reportAsJson(input: string, readings: Reading[]): string {
  return JSON.stringify({
    input,
    readings: readings.map(({ scheme, variant, id, time, fields, forms }) => ({
      scheme,
      variant,
      id,
      time,
      fields: Object.fromEntries(fields.map(({ name, value }) => [name, value])),
      forms,
    })),
  });
}
