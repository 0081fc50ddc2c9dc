// The types of the npm package.

import type { CheckReport, Options, Report } from "../pkg/types.js";

export type {
  Arithmetic,
  CheckReport,
  Diagnostic,
  FarMode,
  FileCheck,
  FileReport,
  InputValue,
  MethodReport,
  Obligation,
  ObligationKind,
  Options,
  Preset,
  Range,
  Reason,
  ReasonKind,
  Relation,
  Report,
  Severity,
  Status,
  Verdict,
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

/**
 * Gives a verdict on each obligation that the JML of a Java text, or of several files, puts on the code.
 * It takes the arguments of `infer`, and rejects as that does.
 */
export type Check = (source: string | readonly SourceFile[], options?: Options) => Promise<CheckReport>;
