import { basename, dirname } from 'node:path';
import { isModule, realPath } from '@kit/project';
import * as vscode from 'vscode';
import type { CheckRequest, Limits, Report, Update } from '../protocol.js';
import type { Diagnostics } from './diagnostics.js';
import { LatestOnly } from './latest-only.js';
import { Runner } from './runner.js';

/** What the parts of the extension share. */
export interface Services {
  readonly context: vscode.ExtensionContext;
  readonly diagnostics: Diagnostics;
  readonly output: vscode.OutputChannel;
  /** The checks that are under way, which hear of every change to a file. */
  readonly checks: Set<LiveCheck>;
}

/** What to check with what. */
export type Subject = Pick<CheckRequest, 'schema' | 'playground' | 'timeAsync'> & { readonly data: vscode.Uri };

const runners = new Map<string, { runner: Runner; users: number }>();

function readLimits(): Limits {
  const settings = vscode.workspace.getConfiguration('kit');
  const read = (key: string, least: number, most: number): number => {
    const value = settings.get(key);
    const number = typeof value === 'number' ? value : settings.inspect<number>(key)!.defaultValue!;
    return Math.min(Math.max(number, least), most);
  };
  return { seconds: read('timeLimit', 1, 600), megabytes: Math.round(read('memoryLimit', 128, 16_384)) };
}

/** The text of each file that has unsaved changes, by path. */
export function unsavedTexts(): Record<string, string> {
  const dirty = vscode.workspace.textDocuments.filter(({ isDirty, uri }) => isDirty && uri.scheme === 'file');
  return Object.fromEntries(dirty.map((document) => [document.uri.fsPath, document.getText()]));
}

/** Keeps one data file's diagnostics up to date with it and with its schema. */
export class LiveCheck {
  private readonly latest = new LatestOnly((isLatest) => this.run(isLatest));
  /** Data files that have one schema share a process. */
  private readonly runnerKey: string;
  private readonly runner: Runner;
  /** The files behind the schema, without symbolic links, unless it did not load. */
  private files: readonly string[] | undefined;

  constructor(
    private readonly services: Services,
    private subject: Subject,
    private readonly listener?: (update: Update, data: vscode.TextDocument | undefined) => void,
  ) {
    const { schema, playground, data } = subject;
    this.runnerKey = JSON.stringify([schema, playground && data.fsPath]);
    const shared = runners.get(this.runnerKey) ?? { runner: this.makeRunner(), users: 0 };
    runners.set(this.runnerKey, shared);
    shared.users++;
    this.runner = shared.runner;
    services.checks.add(this);
    this.latest.schedule();
  }

  /** Checks again, with other options. */
  change(changes: Partial<Pick<Subject, 'schema' | 'timeAsync'>>): void {
    this.subject = { ...this.subject, ...changes };
    this.latest.schedule();
  }

  /** Checks again if the file has a bearing on the result. */
  fileChanged(file: string): void {
    const { data, schema } = this.subject;
    // A schema that did not load may be mended in any file.
    const mayMend = !this.files && file !== data.fsPath && /\.(?:[cm]?[jt]sx?|json|ya?ml)$/i.test(file);
    if (file === schema.file || this.files?.includes(realPath(file))) this.runner.outdate();
    else if (file !== data.fsPath && !mayMend) return;
    this.change({ timeAsync: false });
  }

  /** Checks again in a new process. */
  restart(): void {
    this.runner.stop();
    this.change({ timeAsync: false });
  }

  dispose(): void {
    this.latest.dispose();
    this.services.checks.delete(this);
    this.services.diagnostics.clear(this);
    if (--runners.get(this.runnerKey)!.users > 0) return;
    runners.delete(this.runnerKey);
    this.runner.stop();
  }

  private makeRunner(): Runner {
    const { context, output } = this.services;
    const { data, playground, schema } = this.subject;
    const folder = vscode.workspace.getWorkspaceFolder(data)?.uri.fsPath;
    return new Runner({
      script: context.asAbsolutePath('runner/main.js'),
      cwd: folder ?? dirname(playground ? schema.file : data.fsPath),
      limits: readLimits,
      log: (text) => {
        output.append(text);
      },
    });
  }

  private async run(isLatest: () => boolean): Promise<boolean> {
    const { data, ...options } = this.subject;
    const document = await vscode.workspace.openTextDocument(data).then(undefined, () => undefined);
    const publish = (update: Update): void => {
      if (!isLatest()) return;
      if (update.type === 'report') this.show(update, document);
      this.listener?.(update, document);
    };
    const refuse = (message: string): true => {
      publish({ type: 'report', findings: [], failure: { message } });
      return true;
    };
    if (!isLatest()) return true;
    if (!document) return refuse(`${basename(data.fsPath)} cannot be opened.`);
    if (isModule(options.schema.file) && !vscode.workspace.isTrusted)
      return refuse('Schema code runs only in a trusted workspace. Run "Workspaces: Manage Workspace Trust".');
    const text = document.getText();
    return this.runner.check({ ...options, data: { file: data.fsPath, text }, unsaved: unsavedTexts() }, publish);
  }

  private show(report: Report, document: vscode.TextDocument | undefined): void {
    this.files = report.schema?.files;
    this.services.diagnostics.show(this, report, document, !this.subject.playground);
  }
}
