// These load nothing but the case itself, since loading is part of what they measure.
import { consume } from '../cases/define.js';
import { SCHEMES } from '../cases/ours.js';
import { PORTABLE } from '../cases/portable.js';
import { timed } from '../statistics.js';

/** Milliseconds from `import` to the first ID. */
export function startUp(name: string): Promise<number> {
  return timed(async () => (await PORTABLE[name]())?.());
}

/** Makes IDs and does nothing with them: what the command is compared with. */
export async function generateMany(scheme: string, count: string): Promise<number> {
  const generate = (await SCHEMES[scheme]()) as () => string;
  let sum = 0;
  for (let left = Number(count); left > 0; left--) sum += consume(generate()) as number;
  return sum;
}
