import library = require('../dist/index.cjs');

import type {
  AnyFormOptions,
  Branded,
  Clock,
  IdErrorCode,
  IdRange,
  IdReader,
  IdSchema,
  KeyScheme,
  PlainString,
  Prefixed,
  PrefixedKeyScheme,
  PrefixedScheme,
  PrefixedSortedKeyScheme,
  PrefixedTimedKeyScheme,
  Prefixing,
  RandomSource,
  Scheme,
  SchemeSchema,
  SortedKeyScheme,
  SourceOptions,
  Storable,
  TimedKeyScheme,
  TimedScheme,
  UuidV7,
} from '../dist/index.cjs';

declare const MID: typeof library.MID & typeof library;
type MID = library.MID;

declare namespace MID {
  export type IdError = library.IdError;
  export type MID = library.MID;
  export type MIDGenerator = library.MIDGenerator;
  export type MIDOptions = library.MIDOptions;
  export type MonotonicId = library.MonotonicId;
  export type SchemeOptions = library.SchemeOptions;
  // Not aliases, which a compiler would not find when it writes a program's declarations.
  export type {
    AnyFormOptions,
    Branded,
    Clock,
    IdErrorCode,
    IdRange,
    IdReader,
    IdSchema,
    KeyScheme,
    PlainString,
    Prefixed,
    PrefixedKeyScheme,
    PrefixedScheme,
    PrefixedSortedKeyScheme,
    PrefixedTimedKeyScheme,
    Prefixing,
    RandomSource,
    Scheme,
    SchemeSchema,
    SortedKeyScheme,
    SourceOptions,
    Storable,
    TimedKeyScheme,
    TimedScheme,
    UuidV7,
  };
}

export = MID;
