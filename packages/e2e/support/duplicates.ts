/** How many of these IDs, `width` bytes each and end to end, repeat an earlier one. */
export function countDuplicates(ids, width) {
  // A Set holds only 2^24 strings, so this is a table of offsets with linear probing.
  const mask = 2 ** Math.ceil(Math.log2((ids.length / width) * 2 + 1)) - 1;
  const table = new Int32Array(mask + 1).fill(-1);
  let duplicates = 0;
  for (let at = 0; at < ids.length; at += width) {
    let hash = 0;
    for (let byte = 0; byte < width; byte++) {
      hash = Math.imul(hash ^ (hash >>> 15) ^ ids[at + byte], 0x9e3779b1);
    }
    let slot = (hash >>> 4) & mask;
    for (; table[slot] >= 0; slot = (slot + 1) & mask) {
      let same = 0;
      while (same < width && ids[table[slot] + same] === ids[at + same]) same++;
      if (same === width) break;
    }
    if (table[slot] >= 0) duplicates++;
    table[slot] = at;
  }
  return duplicates;
}
