import { basename, dirname } from 'node:path';
import { isModule, realPath } from '@kit/project';
import * as vscode from 'vscode';
import type { Answer, CheckRequest, Failure, Question, Report, Update } from '../protocol.js';
import type { Diagnostics } from './diagnostics.js';
import { LatestOnly } from './latest-only.js';
import type { RunnerPool } from './runner-pool.js';
import type { Runner } from './runner.js';
import { unsavedTexts } from './unsaved-texts.js';

/** What the parts of the extension share. */
export interface Services {
  readonly context: vscode.ExtensionContext;
  readonly diagnostics: Diagnostics;
  readonly runners: RunnerPool;
  /** The checks that are under way, which hear of every change to a file. */
  readonly checks: Set<LiveCheck>;
}

/** What to check with what. */
export type Subject = Pick<CheckRequest, 'schema' | 'playground' | 'timeAsync' | 'language'> & {
  readonly data: vscode.Uri;
};

/** Keeps one data file's diagnostics up to date with it and with its schema, and answers questions about it. */
export class LiveCheck {
  private readonly latest = new LatestOnly((isLatest) => this.run(isLatest));
  /** Data files that have one schema share a process. */
  private readonly runnerKey: string;
  private readonly runner: Runner;
  /** The files behind the schema, without symbolic links, unless it did not load. */
  private files: readonly string[] | undefined;
  /** Why the schema did not load, until something changes. To ask it again could mean waiting out an endless loop. */
  private broken: Failure | undefined;

  constructor(
    private readonly services: Services,
    private subject: Subject,
    private readonly listener?: (update: Update, data: vscode.TextDocument | undefined) => void,
  ) {
    const { schema, playground, data } = subject;
    this.runnerKey = JSON.stringify([schema, playground && data.fsPath]);
    const folder = vscode.workspace.getWorkspaceFolder(data)?.uri.fsPath;
    this.runner = services.runners.hold(this.runnerKey, folder ?? dirname(playground ? schema.file : data.fsPath));
    services.checks.add(this);
    this.latest.schedule();
  }

  isAbout(document: vscode.TextDocument): boolean {
    return document.uri.toString() === this.subject.data.toString();
  }

  /** Asks about the data as it is now. There is no answer if the schema changes meanwhile. */
  async ask(question: Question, document: vscode.TextDocument): Promise<Answer | undefined> {
    const failure = this.refusal() ?? this.broken;
    if (failure) return { failure };
    return this.runner.ask(this.requestFor(document), question);
  }

  /** Checks again, with other options. */
  change(changes: Partial<Pick<Subject, 'schema' | 'timeAsync' | 'language'>>): void {
    this.subject = { ...this.subject, ...changes };
    this.latest.schedule();
  }

  /** Checks again if the file has a bearing on the result. */
  fileChanged(file: string): void {
    const { data, schema } = this.subject;
    // A schema that did not load may be mended in any file.
    const mayMend = !this.files && file !== data.fsPath && /\.(?:[cm]?[jt]sx?|json|ya?ml)$/i.test(file);
    if (mayMend) this.broken = undefined;
    if (file === schema.file || this.files?.includes(realPath(file))) this.runner.outdate();
    else if (file !== data.fsPath && !mayMend) return;
    this.change({ timeAsync: false });
  }

  /** Checks again in a new process. */
  restart(): void {
    this.broken = undefined;
    this.runner.stop();
    this.change({ timeAsync: false });
  }

  dispose(): void {
    this.latest.dispose();
    this.services.checks.delete(this);
    this.services.diagnostics.clear(this);
    this.services.runners.release(this.runnerKey);
  }

  /** Whatever sends the runner a request asks this first. */
  private refusal(): Failure | undefined {
    if (!isModule(this.subject.schema.file) || vscode.workspace.isTrusted) return undefined;
    return { message: 'Schema code runs only in a trusted workspace. Run "Workspaces: Manage Workspace Trust".' };
  }

  private requestFor(document: vscode.TextDocument): CheckRequest {
    const { data, ...options } = this.subject;
    return { ...options, data: { file: data.fsPath, text: document.getText() }, unsaved: unsavedTexts() };
  }

  private async run(isLatest: () => boolean): Promise<boolean> {
    const { data } = this.subject;
    const document = await vscode.workspace.openTextDocument(data).then(undefined, () => undefined);
    const publish = (update: Update): void => {
      if (!isLatest()) return;
      if (update.type === 'report') this.show(update, document);
      this.listener?.(update, document);
    };
    if (!isLatest()) return true;
    const refusal = this.refusal();
    if (document && !refusal) return this.runner.check(this.requestFor(document), publish);
    publish({
      type: 'report',
      findings: [],
      failure: refusal ?? { message: `${basename(data.fsPath)} cannot be opened.` },
    });
    return true;
  }

  private show(report: Report, document: vscode.TextDocument | undefined): void {
    this.files = report.schema?.files;
    this.broken = report.schema ? undefined : report.failure;
    this.services.diagnostics.show(this, report, document, !this.subject.playground);
  }
}
