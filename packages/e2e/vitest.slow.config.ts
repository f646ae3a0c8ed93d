// `pnpm test:slow`: the tests that sit through real outages, or a long install.
import { configOf, project, SLOW_TESTS } from './vitest.config.js';

export default configOf(project('slow', { include: [SLOW_TESTS] }));
