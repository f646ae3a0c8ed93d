// The usual test settings, tuned to reach the first failure soon.
import { fileURLToPath } from 'node:url';
import { BaseSequencer } from 'vitest/node';
import usual from '../vitest.js';

/** Neighbouring mutants tend to fail the same file, so that goes first, and then the quickest. */
class LikeliestFailureFirst extends BaseSequencer {
  async sort(files) {
    const cost = ({ project, moduleId }) => {
      const path = moduleId.slice(project.config.root.length + 1);
      const lastRun = this.ctx.cache.getFileTestResults(`${project.name}:${path}`);
      return lastRun?.failed ? -1 : (lastRun?.duration ?? 0);
    };
    return files.toSorted((a, b) => cost(a) - cost(b));
  }
}

export default {
  ...usual,
  test: {
    ...usual.test,
    setupFiles: [...usual.test.setupFiles, fileURLToPath(new URL('./setup.ts', import.meta.url))],
    sequence: { sequencer: LikeliestFailureFirst },
    // Every mutant that survives would otherwise sit through all of the leases' simulation.
    env: { SCHEDULES: '100' },
    reporters: [{}],
  },
};
