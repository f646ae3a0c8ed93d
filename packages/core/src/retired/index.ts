// What only earlier releases of the schemes import. They accept any 1.x core, so it stays for good.
export { checkPeriod } from './check-period.js';
export { defineScheme } from './define-scheme.js';
export { defineTimedScheme } from './define-timed-scheme.js';
export { refuseMisspeltOptions } from './refuse-misspelt-options.js';
export { useTime } from './use-time.js';
