// Everything that `loadReader` brings in.

export { inputFiles } from '../input/text/files.js';
export { loadKinds } from '../lookup/application.js';
export { idReader, keyReader, timeOf } from '../lookup/translate.js';
export { findAsJson, reportAsJson } from '../output/json.js';
export { report } from '../output/report.js';
export { isMeantAsFile } from '../recognise/file-names.js';
export { identify } from '../recognise/identify.js';
export { ALL_KINDS, recognise } from '../recognise/recognise.js';
export { resolve } from '../recognise/resolve.js';
export { isLikely } from '../recognise/weigh.js';
export { createFinder } from '../scan/find.js';
export { scanText } from '../scan/stream.js';
export { eachId } from './each-id.js';
