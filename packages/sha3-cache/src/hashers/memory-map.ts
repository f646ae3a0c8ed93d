// Where things lie in the kernel's one page of memory. The code generator reads this too.

/** The most messages that one call hashes. */
export const BATCH = 256;

export const ROUND_CONSTANTS = 0;
/** The 8 bytes of time that end every message of a call. */
export const TIME = 256;
/** Two states of 25 lanes. Each round reads one and writes the other. */
export const STATE = 512;
export const OTHER_STATE = 1024;
/** The random blocks, end to end. */
export const INPUT = 2048;
/** The digests, end to end. */
export const OUTPUT: number = INPUT + BATCH * 128;
