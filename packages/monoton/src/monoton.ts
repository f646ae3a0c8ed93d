// The public class: a generator for one node, and the readers of its IDs.
import { bindMethod, checkOptions, type IdRange, warnOfMisspeltOptions } from '@ids/core/internal';
import { layoutName } from './format/layout.js';
import { type MonotonId, type ParsedMonoton, parseId, rangeOf } from './format/text.js';
import { Generator } from './generator/generator.js';
import {
  checkNode,
  checkSettings,
  type MonotonOptions,
  type Settings,
} from './generator/options.js';
import { sharedLedger } from './ledger/ledger.js';
import { hooksOf } from './sequencers/hooks.js';

const NODE_NAMES = { node: ['nodeId', 'workerId', 'machineId'] };

const generators = /* @__PURE__ */ new WeakMap<Monoton, Generator>();

/** The generator behind a `Monoton`, which `leaseNode` puts under a lease. Not for users. */
export function generatorOf(monoton: Monoton): Generator {
  return generators.get(monoton) as Generator;
}

function createGenerator(settings: Settings, node: number): Generator {
  const { sequencer, layout } = settings;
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
    const settings = checkSettings(checkOptions(options));
    warnOfMisspeltOptions(options, NODE_NAMES);
    this.node = checkNode(options.node, settings.layout);
    this.#generator = createGenerator(settings, this.node);
    generators.set(this, this.#generator);

    for (const name of ['nextBytes', 'parse', 'range']) bindMethod(this, name);
    const prototype = Object.getPrototypeOf(this);
    bindMethod(this, 'next', (...args: unknown[]): unknown => prototype.next.apply(this, args));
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

  /**
   * Bounds for the IDs of every node, from the start of `from`'s tick to the end of `to`'s. Each is a
   * `Date` or Unix milliseconds, and one that is left out leaves that end open.
   */
  range(from?: Date | number | null, to?: Date | number | null): IdRange<MonotonId> {
    return rangeOf(this.#generator.layout, from, to);
  }
}
