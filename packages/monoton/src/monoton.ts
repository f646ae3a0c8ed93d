// The public class: a generator for one node, and the readers of its IDs.
import { bindMethod, checkOptions, type IdRange } from '@ids/core/internal';
import { layoutName } from './format/layout.js';
import { type MonotonId, type ParsedMonoton, parseId, rangeOf } from './format/text.js';
import { Generator } from './generator/generator.js';
import { sharedLedger } from './generator/ledger.js';
import { checkNode, checkSettings, type MonotonOptions } from './generator/options.js';
import { hooksOf } from './sequencers/hooks.js';

function generatorFor(options: MonotonOptions): Generator {
  const settings = checkSettings(checkOptions(options));
  const { sequencer, layout } = settings;
  const node = checkNode(options.node, layout);
  const isBuiltIn = hooksOf(sequencer).now;
  const name = `${layoutName(layout)}, node ${node}`;
  return new Generator(settings, node, sharedLedger(name, isBuiltIn ? undefined : sequencer));
}

/**
 * A generator of strictly increasing IDs for one node. Its methods work detached.
 *
 * @example
 * const ids = new Monoton({ node: 19 });
 * ids.next(); // '0VeQ4rbg0000000J'
 */
export class Monoton {
  /** The node number in this generator's IDs. */
  readonly node: number;
  readonly #generator: Generator;

  /** @throws `MaxNodeCapacityExceededError`, `MaxByteSizeError` or another `IdError`. */
  constructor(options: MonotonOptions) {
    // `leaseNode` brings a generator of its own, which its leases guard.
    this.#generator = options instanceof Generator ? options : generatorFor(options);
    this.node = this.#generator.node;

    for (const name of ['nextBytes', 'parse', 'range']) bindMethod(this, name);
    const prototype = Object.getPrototypeOf(this);
    bindMethod(this, 'next', (...args) => prototype.next.apply(this, args));
  }

  /** The next ID, greater than every one before it. */
  next(): MonotonId {
    return this.#generator.next();
  }

  /** The next ID as 16 ASCII bytes. */
  nextBytes(): Uint8Array<ArrayBuffer> {
    return this.#generator.nextBytes();
  }

  /** Reads an ID of this generator's sequencer and `initialTime`, from any node. */
  parse(id: string): ParsedMonoton {
    return parseId(this.#generator.layout, 'id', id);
  }

  /** Bounds for the IDs of every node, from the start of `from`'s tick to the end of `to`'s. */
  range(from: Date, to: Date): IdRange<MonotonId> {
    return rangeOf(this.#generator.layout, from, to);
  }
}
