import type { Range } from '@kit/source';
import * as vscode from 'vscode';
import type { Failure, Finding, Report } from '../protocol.js';
import { locationOf, rangeOf } from './places.js';
import { isolated } from './plain-text.js';

/** A message about a file as a whole, or with a range, about an entry of a project file. */
export interface Remark {
  readonly file: string;
  readonly message: string;
  readonly range?: Range;
}

interface Entry {
  readonly uri: vscode.Uri;
  readonly diagnostic: vscode.Diagnostic;
}

function diagnose(range: vscode.Range, message: string, severity?: vscode.DiagnosticSeverity): vscode.Diagnostic {
  return Object.assign(new vscode.Diagnostic(range, message, severity), { source: 'Kit' });
}

function findingEntry(finding: Finding, document: vscode.TextDocument): Entry {
  const { code, path } = finding;
  const message = isolated(finding.message);
  const severity = finding.severity && vscode.DiagnosticSeverity.Warning;
  const diagnostic = diagnose(rangeOf(finding, document), path ? `${path}: ${message}` : message, severity);
  diagnostic.code = code;
  return { uri: document.uri, diagnostic };
}

function notChecked(range: vscode.Range, reason: string): vscode.Diagnostic {
  return diagnose(range, `Not checked. ${reason}`, vscode.DiagnosticSeverity.Warning);
}

function remarkEntry({ file, message, range }: Remark): Entry {
  const uri = vscode.Uri.file(file);
  if (!range) return { uri, diagnostic: notChecked(locationOf({ file, line: 1 }).range, message) };
  const { start, end } = range;
  const place = new vscode.Range(start.line - 1, start.column - 1, end.line - 1, end.column - 1);
  return { uri, diagnostic: diagnose(place, message) };
}

/** The cause at its line, and a warning on the data, which would otherwise look valid. */
function failureEntries({ message, place }: Failure, data: vscode.TextDocument | undefined): Entry[] {
  const cause = place && locationOf(place);
  const entries: Entry[] = cause ? [{ uri: cause.uri, diagnostic: diagnose(cause.range, message) }] : [];
  if (!data) return entries;
  const diagnostic = notChecked(data.lineAt(0).range, message);
  if (cause) diagnostic.relatedInformation = [new vscode.DiagnosticRelatedInformation(cause, 'The cause')];
  return [...entries, { uri: data.uri, diagnostic }];
}

/** Kit's entries in Problems. Several checks may have entries in one file. */
export class Diagnostics {
  private readonly collection = vscode.languages.createDiagnosticCollection('kit');
  private readonly entries = new Map<object, Entry[]>();

  /** Replaces the owner's entries with a report's. */
  show(owner: object, report: Report, data: vscode.TextDocument | undefined, warnOnData: boolean): void {
    const findings = data ? report.findings.map((finding) => findingEntry(finding, data)) : [];
    const failures = report.failure ? failureEntries(report.failure, warnOnData ? data : undefined) : [];
    this.replace(owner, [...findings, ...failures]);
  }

  /** Replaces the owner's entries with these. */
  remark(owner: object, remarks: readonly Remark[]): void {
    this.replace(owner, remarks.map(remarkEntry));
  }

  clear(owner: object): void {
    this.replace(owner, []);
    this.entries.delete(owner);
  }

  dispose(): void {
    this.collection.dispose();
  }

  private replace(owner: object, entries: Entry[]): void {
    const touched = new Map([...(this.entries.get(owner) ?? []), ...entries].map(({ uri }) => [uri.toString(), uri]));
    this.entries.set(owner, entries);
    for (const uri of touched.values())
      this.collection.set(
        uri,
        this.entriesIn(uri).map(({ diagnostic }) => diagnostic),
      );
  }

  /** A broken schema is reported by every data file that uses it, and listed once. */
  private entriesIn(uri: vscode.Uri): Entry[] {
    const all = [...this.entries.values()].flat().filter((entry) => entry.uri.toString() === uri.toString());
    const key = ({ diagnostic: { range, message } }: Entry): string =>
      `${range.start.line}:${range.start.character}:${message}`;
    return [...new Map(all.map((entry) => [key(entry), entry])).values()];
  }
}
