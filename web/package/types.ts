// The types of the npm package.

import type { Options, Report } from "../pkg/types.js";

export type {
  Arithmetic,
  Diagnostic,
  FarMode,
  FileReport,
  MethodReport,
  Options,
  Preset,
  Range,
  Reason,
  ReasonKind,
  Relation,
  Report,
  Severity,
  Status,
} from "../pkg/types.js";

export interface SourceFile {
  path: string;
  text: string;
}

/**
 * Infers the contracts of a Java text, or of several files that are read as one program.
 * Errors in the Java are in the report. Wrong arguments reject with a `TypeError`.
 */
export type Infer = (source: string | readonly SourceFile[], options?: Options) => Promise<Report>;
