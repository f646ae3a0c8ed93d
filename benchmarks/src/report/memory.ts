import type { Results } from '../results.js';
import { table, whole } from './markdown.js';

const megabytes = (bytes: number): string => (bytes / 1e6).toFixed(1);

export function footprintTable({ effort, footprints }: Results): string {
  const growth = `growth from 10 to ${effort.memoryIds / 1e6} million IDs, kB`;
  return table(
    ['scheme', 'bytes for a kept ID', 'bytes for a flat string', growth],
    ...Object.entries(footprints).map(([scheme, { keptBytes, flatBytes, growthBytes }]) => [
      scheme,
      whole(keptBytes),
      whole(flatBytes),
      whole(growthBytes / 1000),
    ]),
  );
}

export function cacheTable({ caches }: Results): string {
  return table(
    ['SHA3-256 cache', 'digests, MB', 'its worker and the rest, MB', 'start and fill, ms'],
    ...Object.entries(caches).map(([size, { digestBytes, otherBytes, fillMs }]) => [
      whole(Number(size)),
      megabytes(digestBytes),
      megabytes(otherBytes),
      whole(fillMs),
    ]),
  );
}
