// What only earlier releases of the schemes import. They accept any 1.x core, so it stays for good.
export { checkPeriod } from './check-period.js';
export { defineTimedScheme } from './define-timed-scheme.js';
export { useTime } from './use-time.js';
