// Everything that `loadReader` brings in.
export { eachId } from '../input/each-id.js';
export { inputFiles, isMeantAsFile } from '../input/text/files.js';
export { scanText } from '../input/text/scan-text.js';
export { findAsJson, reportAsJson } from '../output/json.js';
export { report } from '../output/report.js';
export { createFinder } from '../recognise/find.js';
export { identify } from '../recognise/identify.js';
export { ALL_KINDS, recognise } from '../recognise/recognise.js';
export { resolve } from '../recognise/resolve.js';
export { isLikely } from '../recognise/weigh.js';
