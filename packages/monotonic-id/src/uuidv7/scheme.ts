// UUIDv7s behind the interface that every scheme has.
import {
  defineSortedKeyScheme,
  guardRandom,
  rangeOn,
  type SourceOptions,
  type TimedKeyScheme,
  type Timeline,
  threadOrder,
} from '@ids/core/internal';
import { UUID_V7_BYTES } from '../format/bytes.js';
import { TEXT_LENGTH } from '../format/text.js';
import {
  createFormatter,
  MAX_COUNTER,
  MAX_MSECS,
  msecsOf,
  STEPS_PER_MS,
  type UuidV7,
} from './format.js';
import { createBackfill, createDraw, createGenerate, createSystemClock } from './generator.js';
import { createCursor } from './order.js';

export function createUuidV7Scheme(options: SourceOptions): TimedKeyScheme<UuidV7> {
  const clock = options.clock ?? createSystemClock();
  const random = guardRandom(options.random);
  // With the default sources, all schemes of a thread share one order, which `resetOrder` can reach.
  const order =
    options.clock || random ? { cursor: createCursor() } : threadOrder('uuidv7', createCursor);
  const format = createFormatter();
  const draw = createDraw(format, random);
  const timeline: Timeline<UuidV7> = {
    first: 0,
    last: MAX_MSECS,
    lowestAt: (msecs) => format({ msecs, step: 0, counter: 0 }, 0, 0),
    highestAt: (msecs) => format({ msecs, step: STEPS_PER_MS - 1, counter: MAX_COUNTER }, -1, -1),
  };
  return {
    ...defineSortedKeyScheme({
      generate: createGenerate(order, clock, draw),
      generateWith: (toText) =>
        createGenerate(order, clock, createDraw(createFormatter(toText), random)),
      length: TEXT_LENGTH,
      pattern:
        /^[0-9A-Fa-f]{8}-[0-9A-Fa-f]{4}-7[0-9A-Fa-f]{3}-[89ABab][0-9A-Fa-f]{3}-[0-9A-Fa-f]{12}$/,
      expected: 'a UUID of version 7',
      ignoresCase: true,
      bytes: UUID_V7_BYTES,
      timestampOf: (id) => new Date(msecsOf(id)),
      range: (from, to) => rangeOn(timeline, from, to),
    }),
    generateAt: createBackfill(draw),
  };
}
