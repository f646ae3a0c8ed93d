// What each command does when its kinds come from `--module`.
import { hex } from '@ids/core';
import { eachId } from '../commands/each-id.js';
import type { CommandFlags, RangeFlags } from '../commands/shared.js';
import { BadId, UsageError } from '../errors.js';
import { printBounds } from '../output/bounds.js';
import { reportRow } from '../output/report.js';
import { scanWith } from '../scan/print.js';
import { attempt, boundsAs } from '../schemes/spellings.js';
import { finderOf, sureReader } from './find.js';
import { type Found, factsAbout, idOf, type Kind } from './kind.js';
import { loadKinds } from './load.js';
import { idReader, keyReader, kindWith, type Reader, refusalOf } from './read.js';

const kindsOf = ({ module }: CommandFlags): Promise<Kind[]> => loadKinds(module as string);

function eachRow(
  ids: string[],
  flags: CommandFlags,
  read: Reader,
  lineOf: (found: Found, input: string) => string,
): Promise<void> {
  const isId = (text: string): boolean => attempt(() => !(read(text) instanceof BadId)) ?? false;
  return eachId(ids, { ...flags, isId }, undefined, (input, _, print) => {
    const found = read(input);
    if (found instanceof BadId) return found;
    print(lineOf(found, input));
    return undefined;
  });
}

export async function lookup(ids: string[], flags: CommandFlags): Promise<void> {
  const { json, prefix } = flags;
  const kinds = await kindsOf(flags);
  const read = prefix ? keyReader(kindWith(kinds, prefix)) : idReader(kinds);
  await eachRow(
    ids,
    { ...flags, isAligned: !json || flags.keepRows === true },
    read,
    (found, input) => {
      if (json) return JSON.stringify({ input, ...factsAbout(found) });
      return prefix ? idOf(found) : String(found.key);
    },
  );
}

export async function validate(ids: string[], flags: CommandFlags): Promise<void> {
  const kinds = await kindsOf(flags);
  await eachRow(
    ids,
    flags,
    idReader(flags.prefix === undefined ? kinds : [kindWith(kinds, flags.prefix)]),
    idOf,
  );
}

export async function inspect(ids: string[], flags: CommandFlags): Promise<void> {
  let shown = 0;
  await eachRow(ids, flags, idReader(await kindsOf(flags)), (found, input) => {
    const row = factsAbout(found);
    if (!flags.json) return (shown++ ? '\n' : '') + reportRow(row);
    const reading = { ...row, prefix: found.kind.form.prefix, fields: {}, forms: {}, likely: true };
    return JSON.stringify({ input, readings: [reading] });
  });
}

export async function scan(args: string[], flags: CommandFlags): Promise<void> {
  const kinds = await kindsOf(flags);
  const keysOf = flags.prefix ? kindWith(kinds, flags.prefix) : undefined;
  if (keysOf && keysOf.facts.key.type !== 'uuid') {
    throw new UsageError(
      `scan finds only keys that are UUIDs, and those of ${keysOf.name} are not`,
    );
  }
  const read = sureReader(kinds, keysOf);
  // Under the wrong secret, it would otherwise seem that the text has no opaque IDs.
  const hidden = kinds.filter(({ facts }) => facts.isHidden);
  let skipped: string | undefined;
  function readOrRemember(text: string): Found | undefined {
    const found = read(text);
    if (!found && !skipped && hidden.some(({ form }) => form.pattern?.test(text))) skipped = text;
    return found;
  }
  function lineOf(input: string, place: object): string {
    const found = read(input) as Found;
    return flags.json ? JSON.stringify({ ...place, input, ...factsAbout(found) }) : idOf(found);
  }
  const noteOnSkipped = (): string | undefined =>
    skipped &&
    `skipped what looks like an opaque ID. The first, ${skipped}, ${refusalOf(skipped, hidden).message}`;
  await scanWith(args, flags, finderOf(readOrRemember), lineOf, noteOnSkipped);
}

export async function range(_: string[], given: CommandFlags): Promise<void> {
  const flags = given as object as RangeFlags;
  const { name, form, facts } = kindWith(await kindsOf(given), flags.prefix);
  if (!form.range)
    throw new UsageError(`the keys of ${name} do not sort by time, so they have no range`);
  const { toBytes } = form;
  const writers: Record<string, ((id: string) => string) | undefined> = {
    key: (id) => String(form.parse(id)),
    ...(toBytes && { hex: (id) => hex.encode(toBytes(id)) }),
    // A hidden ID does not sort.
    ...(!facts.isHidden && { text: String }),
  };
  const write = writers[flags.encoding ?? 'key'];
  if (!write) {
    const forms = Object.keys(writers).slice(1).join(' or ');
    throw new UsageError(
      `--form must be ${forms} for a range of ${name}, or left out for its keys`,
    );
  }
  await printBounds(boundsAs(form.range(flags.from, flags.to ?? new Date()), write), flags);
}
