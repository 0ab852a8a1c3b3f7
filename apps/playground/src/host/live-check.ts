import { basename, dirname } from 'node:path';
import { isModule, realPath } from '@kit/project';
import * as vscode from 'vscode';
import type { Answer, CheckRequest, Failure, Question, Report, Update } from '../protocol.js';
import type { Diagnostics } from './diagnostics.js';
import { editorTexts } from './editor-texts.js';
import { Inputs, versionsOf } from './inputs.js';
import { LatestOnly } from './latest-only.js';
import type { RunnerPool } from './runner-pool.js';
import type { Runner } from './runner.js';

/** What the parts of the extension share. */
export interface Services {
  readonly context: vscode.ExtensionContext;
  readonly diagnostics: Diagnostics;
  readonly runners: RunnerPool;
  /** The checks that are under way, which hear of every change to a file. */
  readonly checks: Set<LiveCheck>;
}

/** What to check with what. */
export type Subject = Omit<CheckRequest, 'data' | 'texts'> & { readonly data: vscode.Uri };

/** Hears `busy` as soon as the last result no longer holds, and after that only of a result for the present texts. */
export type Listener = (update: Update | { readonly type: 'busy' }, data?: vscode.TextDocument) => void;

/** Keeps one data file's diagnostics up to date with it and with its schema, and answers questions about it. */
export class LiveCheck {
  private readonly latest = new LatestOnly((isLatest) => this.run(isLatest));
  private readonly inputs = new Inputs(() => {
    this.verify();
  });
  /** Data files that have one schema share a process, and so do the entries of a project file. */
  private readonly runnerKey: string;
  private readonly runner: Runner;
  /** Why the schema did not load, until something changes. To ask it again could mean waiting out an endless loop. */
  private broken: Failure | undefined;

  constructor(
    private readonly services: Services,
    private subject: Subject,
    private readonly listener?: Listener,
  ) {
    const { schema, playground, loadOnly, data } = subject;
    this.runnerKey = JSON.stringify(loadOnly ? data.fsPath : [schema, playground && data.fsPath]);
    const folder = vscode.workspace.getWorkspaceFolder(data)?.uri.fsPath;
    this.runner = services.runners.hold(this.runnerKey, folder ?? dirname(playground ? schema.file : data.fsPath));
    services.checks.add(this);
    this.latest.schedule();
  }

  isAbout(document: vscode.TextDocument): boolean {
    return !this.subject.loadOnly && document.uri.toString() === this.subject.data.toString();
  }

  /** Asks about the data as it is now. There is no answer if the schema changes meanwhile. */
  async ask(question: Question, document: vscode.TextDocument): Promise<Answer | undefined> {
    const failure = this.refusal() ?? this.broken;
    if (failure) return { failure };
    return this.runner.ask(this.requestFor(document), question);
  }

  /** Checks again, with other options. */
  change(changes: Partial<Pick<Subject, 'schema' | 'timeAsync' | 'language'>>): void {
    this.subject = { ...this.subject, timeAsync: false, ...changes };
    this.listener?.({ type: 'busy' });
    this.latest.schedule();
  }

  /** Checks again if a file, or a folder, has a bearing on the result. */
  pathChanged(path: string): void {
    const files = this.inputs.at(path);
    if (files.length > 0) this.verify(files);
    // A schema that did not load may be mended in any file.
    else if (this.broken && /\.(?:[cm]?[jt]sx?|json|ya?ml)$/i.test(path)) {
      this.broken = undefined;
      this.change({});
    }
  }

  /** Tells whether the result still holds for these files, and checks again if not. */
  verify(files = this.inputs.files): boolean {
    const { data } = this.subject;
    const changed = this.inputs.changed(files, editorTexts(data));
    if (changed.length === 0) return true;
    if (changed.some((file) => file !== realPath(data.fsPath))) {
      this.broken = undefined;
      this.runner.outdate();
    }
    this.change({});
    return false;
  }

  /** Checks again in a new process. */
  restart(): void {
    this.broken = undefined;
    this.runner.stop();
    this.change({});
  }

  dispose(): void {
    this.latest.dispose();
    this.inputs.set({});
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
    const { [data.fsPath]: text = document.getText(), ...texts } = editorTexts(data);
    return { ...options, data: { file: data.fsPath, text }, texts };
  }

  private async run(isLatest: () => boolean): Promise<boolean> {
    const { data, schema, loadOnly } = this.subject;
    const document = await vscode.workspace.openTextDocument(data).then(undefined, () => undefined);
    if (!isLatest()) return true;
    const own = versionsOf(loadOnly ? [schema.file] : [schema.file, data.fsPath], editorTexts(data));
    const others = this.inputs.files.filter((file) => !(file in own));
    const asked = { ...versionsOf(others, editorTexts()), ...own };
    this.inputs.set(asked);
    const publish = (update: Update): void => {
      if (!isLatest()) return;
      if (update.type === 'report') {
        // A load that failed may not have reached all of the schema's files.
        this.inputs.set({ ...(update.schema ? own : asked), ...update.versions });
        if (!this.verify()) return;
        this.show(update, document);
      }
      this.listener?.(update, document);
    };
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
    const { playground, loadOnly } = this.subject;
    this.broken = report.schema ? undefined : report.failure;
    this.services.diagnostics.show(this, report, document, !playground && !loadOnly);
  }
}
