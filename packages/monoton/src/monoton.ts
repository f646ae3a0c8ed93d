import type { IdRange } from '@ids/core';
import { checkInteger, checkOptions, codeBuffer, invalid } from '@ids/core/internal';
import { millisecondSequencer } from './clock-sequencers.js';
import { advance, type Cursor, createCursor } from './cursor.js';
import { MaxNodeCapacityExceededError } from './errors.js';
import {
  incrementField,
  type MonotonId,
  type ParsedMonoton,
  parseId,
  rangeOf,
  writeField,
} from './format.js';
import { createLayout, type Layout, LENGTH } from './layout.js';
import { claim, type Ledger, ledgerFor } from './ledger.js';
import { checkReading, hooksOf, type Sequencer } from './sequencer.js';
import { checkTimeAtMost, compact, type Time, ticksBetween, timeError } from './time.js';

/** Options for {@link Monoton}. */
export interface MonotonOptions {
  /** This generator's number, which no other process or thread may use at the same time. */
  node: number;
  /** The source of times and counters. Defaults to `millisecondSequencer()`. */
  sequencer?: Sequencer | undefined;
  /** Subtracted from every time: a `Date`, or ticks of the sequencer. Never change it later. */
  initialTime?: number | bigint | Date | undefined;
  /** An earlier ID that every new one must exceed, whatever the clock says. */
  after?: string | undefined;
}

/** A generator of strictly increasing IDs for one node. */
export class Monoton {
  /** The node number in every ID of this generator. */
  readonly node: number;
  readonly #sequencer: Sequencer;
  readonly #layout: Layout;
  readonly #ledger: Ledger;
  readonly #claim: typeof claim;
  readonly #cursor: Cursor = createCursor();
  /** The digits of the last ID, and the time that they stand for. */
  readonly #codes: number[] = codeBuffer(LENGTH);
  #writtenTime: Time = Number.NaN;

  /** @throws `MaxNodeCapacityExceededError`, `MaxByteSizeError` or another `IdError`. */
  constructor(options: MonotonOptions) {
    const { node, sequencer = millisecondSequencer(), initialTime, after } = checkOptions(options);
    const layout = createLayout(sequencer, initialTime);
    if (Number.isInteger(node) && node > layout.maxNode) {
      throw new MaxNodeCapacityExceededError(node, layout.maxNode);
    }
    this.node = checkInteger('node', node, 0, layout.maxNode);
    const hooks = hooksOf(sequencer);
    // An edge runtime's clock reads 0 until a request comes. `next` checks again.
    if (layout.initialTime > 0 && (hooks.now?.() || Infinity) < layout.initialTime) {
      throw invalid('initialTime', 'in the past', initialTime);
    }
    if (after !== undefined) {
      const { time, counter } = parseId(layout, 'after', after);
      if (time > layout.finalTime) throw invalid('after', "within the sequencer's maxTime", after);
      this.#cursor = { time: compact(time), counter };
      hooks.skipPast?.(time, counter);
    }
    this.#sequencer = sequencer;
    this.#layout = layout;
    this.#ledger = ledgerFor(sequencer, layout, node);
    this.#claim = hooks.claim ?? claim;
    writeField(this.#codes, layout.nodeAt, LENGTH, node);
  }

  /** The next ID, greater than every one before it. */
  next(): MonotonId {
    this.#step();
    const c = this.#codes;
    // biome-ignore format: spelt out, as a spread costs a quarter more
    return String.fromCharCode(
      c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7], c[8], c[9], c[10], c[11], c[12], c[13], c[14], c[15],
    ) as MonotonId;
  }

  /** The next ID as 16 ASCII bytes. */
  nextBytes(): Uint8Array<ArrayBuffer> {
    this.#step();
    const bytes = new Uint8Array(LENGTH);
    for (let at = 0; at < LENGTH; at++) bytes[at] = this.#codes[at];
    return bytes;
  }

  /** Reads an ID of this generator's sequencer and `initialTime`, from any node. */
  parse(id: string): ParsedMonoton {
    return parseId(this.#layout, 'id', id);
  }

  /** Bounds for the IDs of every node, from the start of `from`'s tick to the end of `to`'s. */
  range(from: Date, to: Date): IdRange<MonotonId> {
    return rangeOf(this.#layout, from, to);
  }

  #step(): void {
    // The reading is passed on in pieces, so that the compiler need not allocate it.
    const reading = this.#sequencer.next();
    const time = reading?.[0];
    const counter = reading?.[1];
    const cursor = this.#cursor;
    const ledger = this.#ledger;
    // Nearly always: the same tick, the next counter, and no other generator in between.
    if (
      time === this.#writtenTime &&
      counter === cursor.counter + 1 &&
      ledger.time === time &&
      ledger.counter === cursor.counter &&
      counter <= this.#layout.maxCounter
    ) {
      cursor.counter = counter;
      ledger.counter = counter;
      if (counter > ledger.highestCounter) ledger.highestCounter = counter;
      incrementField(this.#codes, this.#layout.nodeAt);
    } else {
      this.#jump(time, counter);
    }
  }

  #jump(time: Time, counter: number): void {
    const { counterAt, nodeAt, maxCounter, initialTime, finalTime } = this.#layout;
    const cursor = this.#cursor;
    checkReading(time, counter, maxCounter, finalTime);
    if (time < initialTime && cursor.time < 0) {
      throw timeError(`at least initialTime, ${initialTime}`, time);
    }
    advance(cursor, time, counter, maxCounter);
    this.#claim(this.#ledger, cursor, maxCounter);
    checkTimeAtMost(cursor.time, finalTime);
    if (cursor.time !== this.#writtenTime) {
      writeField(this.#codes, 0, counterAt, ticksBetween(initialTime, cursor.time));
      this.#writtenTime = cursor.time;
    }
    writeField(this.#codes, counterAt, nodeAt, cursor.counter);
  }
}
