import { IdError } from '@ids/core';
import { checkInteger, checkOptions, invalid, offReseed, onReseed } from '@ids/core/internal';
import { Cache } from './cache/cache.js';
import { logicalCpus } from './cache/threads.js';
import { hashNow } from './hash-now.js';
import type { Hasher, KernelName } from './hashers/hasher.js';
import { Waiters } from './waiters.js';

/** The size of a service. */
export interface CacheOptions {
  /** How many IDs the cache holds, from 1 to 16,777,216. Defaults to 100,000. */
  cacheSize?: number | undefined;
  /** The most workers to run, from 1 to 256. Defaults to the number of logical CPUs. */
  threads?: number | undefined;
}

/** What a service has done, and how. */
export interface ServiceStats {
  /** Requests that the cache answered. */
  readonly hits: number;
  /** Requests that found the cache empty or the service stopped. */
  readonly misses: number;
  /** What fills the cache: workers, or short slices of the calling thread. */
  readonly engine: 'threads' | 'inline' | 'stopped';
  /** What hashes. */
  readonly kernel: KernelName;
  /** Workers that are running or starting. */
  readonly workers: number;
  /** Workers that died or could not start. */
  readonly workerFailures: number;
}

/** What sets one kind of service apart. */
export interface Algorithm<Id> {
  hasher(): Hasher;
  workerSource(): string | undefined;
  wrap(bytes: Uint8Array<ArrayBuffer>): Id;
}

const MAX_CACHE_SIZE = 2 ** 24;
const MAX_THREADS = 256;
const MISSES_BETWEEN_REINFORCEMENTS = 1024;

/** A cache of IDs that is kept full in the background. */
export class Service<Id> {
  readonly #algorithm: Algorithm<Id>;
  readonly #threads: number | undefined;
  readonly #waiters = new Waiters();
  readonly #counts = { hits: 0, misses: 0, workerFailures: 0 };
  #cacheSize: number;
  #running = false;
  /** Absent after a reseed, until the next use. */
  #cache: Cache | undefined;
  #closing: Promise<unknown> = Promise.resolve();

  constructor(options: CacheOptions, algorithm: Algorithm<Id>) {
    const { cacheSize = 100_000, threads } = checkOptions(options);
    this.#cacheSize = checkInteger('cacheSize', cacheSize, 1, MAX_CACHE_SIZE);
    this.#threads =
      threads === undefined ? undefined : checkInteger('threads', threads, 1, MAX_THREADS);
    this.#algorithm = algorithm;
  }

  /** Begins to fill the cache, and returns the service. Does nothing if it is running. */
  start(): this {
    this.#cache ??= this.#openCache(this.#cacheSize);
    this.#running = true;
    onReseed(this.#dropCache);
    return this;
  }

  /** Drops the cache, and resolves once the workers have gone. Pending {@link filled} calls reject. */
  async stop(): Promise<void> {
    this.#running = false;
    offReseed(this.#dropCache);
    this.#dropCache();
    this.#waiters.rejectAll(stoppedError());
    await this.#closing;
  }

  /** Starts again with an empty cache, and resolves once the old workers have gone. */
  async restart(): Promise<void> {
    const stopped = this.stop();
    this.start();
    await stopped;
  }

  /** A new ID: from the cache, or else hashed on the spot. It never waits. */
  getId(): Id {
    return this.#algorithm.wrap(this.#take() ?? hashNow(this.#algorithm.hasher()));
  }

  /** A new ID from the cache, or `undefined` if that is empty. */
  getIdFromCache(): Id | undefined {
    const bytes = this.#take();
    return bytes && this.#algorithm.wrap(bytes);
  }

  /** How many IDs the cache holds now. */
  getCacheLen(): number {
    return this.#currentCache()?.reader.count() ?? 0;
  }

  /** Changes how many IDs the cache holds. A running service fills a new one from empty. */
  setCacheSize(cacheSize: number): void {
    if (checkInteger('cacheSize', cacheSize, 1, MAX_CACHE_SIZE) === this.#cacheSize) return;
    const cache = this.#running ? this.#openCache(cacheSize) : undefined;
    this.#dropCache();
    this.#cache = cache;
    this.#cacheSize = cacheSize;
  }

  /**
   * Resolves once the cache is at least `percent` full, and keeps the process alive until then.
   * Rejects with `SERVICE_STOPPED` if the service is or gets stopped, or with the signal's reason.
   */
  async filled(percent = 100, options: { signal?: AbortSignal | undefined } = {}): Promise<void> {
    if (typeof percent !== 'number' || !(percent >= 0 && percent <= 100)) {
      throw invalid('percent', 'a number from 0 to 100', percent);
    }
    const { signal } = checkOptions(options);
    if (signal !== undefined && typeof signal?.addEventListener !== 'function') {
      throw invalid('signal', 'an AbortSignal', signal);
    }
    if (!this.#running) throw stoppedError();
    await this.#waiters.until(() => {
      this.#currentCache()?.fillSlice();
      return this.getCacheLen() * 100 >= this.#cacheSize * percent;
    }, signal);
  }

  /** Counts since the service was made, and what it runs on now. */
  stats(): ServiceStats {
    const workers = this.#currentCache()?.workers ?? 0;
    const running = workers > 0 ? 'threads' : 'inline';
    const { kernel } = this.#algorithm.hasher();
    return { ...this.#counts, engine: this.#running ? running : 'stopped', kernel, workers };
  }

  /** Yields {@link getId} without end. */
  *[Symbol.iterator](): Generator<Id, never, unknown> {
    for (;;) yield this.getId();
  }

  /** The same as {@link stop}, for `await using`. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.stop();
  }

  #take(): Uint8Array<ArrayBuffer> | undefined {
    const cache = this.#cache ?? this.#currentCache();
    const bytes = cache?.reader.take();
    if (bytes) this.#counts.hits++;
    else if (++this.#counts.misses % MISSES_BETWEEN_REINFORCEMENTS === 0) cache?.reinforce();
    return bytes;
  }

  #currentCache(): Cache | undefined {
    if (this.#running) this.#cache ??= this.#openCache(this.#cacheSize);
    return this.#cache;
  }

  #openCache(size: number): Cache {
    return new Cache({
      size,
      threads: this.#threads ?? Math.min(logicalCpus(), MAX_THREADS),
      hasher: this.#algorithm.hasher(),
      workerSource: this.#algorithm.workerSource(),
      onWorkerFailure: () => this.#counts.workerFailures++,
    });
  }

  // The workers go with it, since they hold random bytes and digests of their own.
  readonly #dropCache = (): void => {
    this.#closing = Promise.all([this.#closing, this.#cache?.close()]).then(() => {});
    this.#cache = undefined;
  };
}

function stoppedError(): IdError {
  return new IdError(
    'SERVICE_STOPPED',
    'the service is stopped, so its cache will not fill: call start()',
  );
}
