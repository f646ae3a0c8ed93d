// The readings of an ID, for a person.
import type { Verdict } from '../recognise/weigh.js';
import type { Field } from '../schemes/types.js';
import { noteOn } from './notes.js';
import { paint, type Style } from './style.js';
import { fold, WIDTH, wrap } from './width.js';

const FIELD_STYLES: readonly Style[] = ['cyan', 'yellow', 'magenta'];
const INDENT = '  ';
const ROOM = WIDTH - INDENT.length;

/** Each field under its own characters of the ID, so that the split can be seen. */
function staircase(id: string, fields: readonly Field[]): string[] {
  const nameWidth = Math.max(...fields.map(({ name }) => name.length));
  const valueAt = id.length + nameWidth + 4;
  return fields.flatMap(({ name, start, end, value, unit }, index) => {
    const digits = paint(FIELD_STYLES[index], id.slice(start, end));
    const step = `${' '.repeat(start)}${digits}${' '.repeat(id.length - end)}  `;
    const shownUnit = unit ? paint('dim', ` ${unit}`) : '';
    const valueEnd = valueAt + String(value).length;
    const named = `${step}${name.padEnd(nameWidth)}  ${value}`;
    if (valueEnd + (unit ? unit.length + 1 : 0) <= ROOM) return [named + shownUnit];
    if (valueEnd <= ROOM) return [named, ' '.repeat(valueAt - 1) + shownUnit];
    return [step + name, `  ${value}${shownUnit}`];
  });
}

function factLines(facts: [string, string][]): string[] {
  const labelWidth = Math.max(...facts.map(([label]) => label.length));
  return facts.flatMap(([label, value]) =>
    fold(value, ROOM - labelWidth - 2).map((piece, at) => {
      const shownLabel = paint('dim', (at === 0 ? label : '').padEnd(labelWidth));
      return `${shownLabel}  ${label === 'UTC' ? paint('green', piece) : piece}`;
    }),
  );
}

function describe(verdict: Verdict): string {
  const { reading, prefix } = verdict;
  const details = reading.details();
  const { time, fields, forms } = details;
  const note = noteOn(verdict, details);
  const lines = [
    ...fold(reading.id, ROOM),
    ...staircase(reading.id, fields),
    ...factLines(
      Object.entries({ ...(prefix && { prefix }), ...(time && { UTC: time }), ...forms }),
    ),
    ...(note ? wrap(note, ROOM).map((line) => paint('dim', line)) : []),
  ];
  return [
    paint('bold', reading.scheme) + (reading.variant ? `, ${reading.variant}` : ''),
    ...lines.map((line) => INDENT + line),
  ].join('\n');
}

export function report(input: string, verdicts: Verdict[]): string {
  const doubt = `${input} can be read in ${verdicts.length} ways, and does not say which is right.`;
  const opening = verdicts.length > 1 ? [wrap(doubt, WIDTH).join('\n')] : [];
  return [...opening, ...verdicts.map(describe)].join('\n\n');
}
