import type { ProjectFile } from '@kit/project';
import * as vscode from 'vscode';
import type { Failure, Finding, Report } from '../protocol.js';
import { locationOf, rangeOf } from './places.js';

interface Entry {
  readonly uri: vscode.Uri;
  readonly diagnostic: vscode.Diagnostic;
  /** A fix holds only for the version of the document that was checked. */
  readonly fix?: (NonNullable<Finding['fix']> & { readonly version: number }) | undefined;
}

function diagnose(range: vscode.Range, message: string, severity?: vscode.DiagnosticSeverity): vscode.Diagnostic {
  return Object.assign(new vscode.Diagnostic(range, message, severity), { source: 'Kit' });
}

function findingEntry(finding: Finding, document: vscode.TextDocument): Entry {
  const { code, path, message, fix } = finding;
  const severity = finding.severity && vscode.DiagnosticSeverity.Warning;
  const diagnostic = diagnose(rangeOf(finding, document), path ? `${path}: ${message}` : message, severity);
  diagnostic.code = code;
  return { uri: document.uri, diagnostic, fix: fix && { ...fix, version: document.version } };
}

/** The cause at its line, and a warning on the data, which would otherwise look valid. */
function failureEntries({ message, place }: Failure, data: vscode.TextDocument | undefined): Entry[] {
  const cause = place && locationOf(place);
  const entries: Entry[] = cause ? [{ uri: cause.uri, diagnostic: diagnose(cause.range, message) }] : [];
  if (!data) return entries;
  const diagnostic = diagnose(data.lineAt(0).range, `Not checked. ${message}`, vscode.DiagnosticSeverity.Warning);
  if (cause) diagnostic.relatedInformation = [new vscode.DiagnosticRelatedInformation(cause, 'The cause')];
  return [...entries, { uri: data.uri, diagnostic }];
}

/** Kit's entries in Problems, and their quick fixes. Several checks may have entries in one file. */
export class Diagnostics implements vscode.CodeActionProvider {
  private readonly collection = vscode.languages.createDiagnosticCollection('kit');
  private readonly entries = new Map<object, Entry[]>();

  /** Replaces the owner's entries with a report's. */
  show(owner: object, report: Report, data: vscode.TextDocument | undefined, warnOnData: boolean): void {
    const findings = data ? report.findings.map((finding) => findingEntry(finding, data)) : [];
    const failures = report.failure ? failureEntries(report.failure, warnOnData ? data : undefined) : [];
    this.replace(owner, [...findings, ...failures]);
  }

  /** Replaces the owner's entries with what is wrong in project files. */
  showProjectErrors(owner: object, projects: readonly ProjectFile[]): void {
    const entries = projects.flatMap(({ file, errors }) =>
      errors.map(({ message, range: { start, end } }) => ({
        uri: vscode.Uri.file(file),
        diagnostic: diagnose(new vscode.Range(start.line - 1, start.column - 1, end.line - 1, end.column - 1), message),
      })),
    );
    this.replace(owner, entries);
  }

  clear(owner: object): void {
    this.replace(owner, []);
    this.entries.delete(owner);
  }

  provideCodeActions(document: vscode.TextDocument, range: vscode.Range): vscode.CodeAction[] {
    return this.entriesIn(document.uri).flatMap(({ diagnostic, fix }) => {
      if (fix?.version !== document.version || !diagnostic.range.intersection(range)) return [];
      const action = new vscode.CodeAction(
        `Change to ${JSON.stringify(fix.suggestion)}`,
        vscode.CodeActionKind.QuickFix,
      );
      action.diagnostics = [diagnostic];
      action.isPreferred = true;
      action.edit = new vscode.WorkspaceEdit();
      action.edit.replace(document.uri, diagnostic.range, fix.text);
      return [action];
    });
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
