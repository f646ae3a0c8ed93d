// Everything that `loadReader` brings in.
export { decode } from '../input/decode.js';
export { eachId } from '../input/each-id.js';
export { FILE_HINT, inputFiles, isMeantAsFile } from '../input/files.js';
export { scanText } from '../input/scan-text.js';
export { findAsJson, reportAsJson } from '../output/json.js';
export { report } from '../output/report.js';
export { createFinder } from '../recognise/find.js';
export { identify } from '../recognise/identify.js';
export { ALL_KINDS, recognise } from '../recognise/recognise.js';
export { resolve } from '../recognise/resolve.js';
export { isLikely } from '../recognise/weigh.js';
