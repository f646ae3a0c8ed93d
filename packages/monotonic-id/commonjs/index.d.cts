import library = require('../dist/index.cjs');

declare const MID: typeof library.MID & typeof library;
type MID = library.MID;

declare namespace MID {
  type IdError = library.IdError;
  type MID = library.MID;
  type MIDGenerator = library.MIDGenerator;
  type MIDOptions = library.MIDOptions;
  type MonotonicId = library.MonotonicId;
  type SchemeOptions = library.SchemeOptions;
}

export = MID;
