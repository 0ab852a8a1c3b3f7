import { issueLine } from '@kit/core/internal';
import type { Finding } from '@kit/project';
import type { Source } from '@kit/source';
import { printable } from '../../terminal/text.js';

/** The findings in a file, or in a run of its lines. */
export interface Batch {
  readonly file: string;
  readonly source: Source;
  /** Whether the file's values must not be shown. */
  readonly secret: boolean;
  readonly findings: readonly Finding[];
}

/** The counts of a whole run. */
export interface Totals {
  issues: number;
  warnings: number;
  checked: number;
  invalid: number;
  /** Whether something could not be checked. */
  failed: boolean;
}

/** Turns findings into text, as they come. */
export interface Reporter {
  /** Gives the text for each finding of a batch. */
  readonly batch: (batch: Batch) => (finding: Finding) => string;
  readonly end: (totals: Totals) => string;
}

/** A finding as `path: message`, on one line of bounded length. */
export function described(finding: Finding): string {
  return printable(issueLine(finding));
}
