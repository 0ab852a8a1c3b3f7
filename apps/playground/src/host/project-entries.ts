import { basename, dirname, resolve } from 'node:path';
import { disk, isModule, mappedFiles, PROJECT_FILE, realPath, type ProjectFile } from '@kit/project';
import * as vscode from 'vscode';
import type { Remark } from './diagnostics.js';
import { editorTexts } from './editor-texts.js';
import { LatestOnly } from './latest-only.js';
import { LiveCheck, type Services } from './live-check.js';
import { ProjectFiles } from './project-files.js';

/** A schema that an entry names, which is loaded to see whether it can be. */
interface Trial {
  readonly check: LiveCheck;
  failure?: string | undefined;
}

function isProjectFile({ uri, isClosed }: vscode.TextDocument): boolean {
  const isOpenFile = !isClosed && uri.scheme === 'file';
  return isOpenFile && basename(uri.fsPath) === PROJECT_FILE && !!vscode.workspace.getWorkspaceFolder(uri);
}

/** The entries whose glob matches nothing, or whose plain path is no file. */
async function unmatchedIn(project: ProjectFile): Promise<Remark[]> {
  const { file, mappings } = project;
  const { files, unmatched } = await mappedFiles(project);
  const isAbsent = (path: string): boolean => files.includes(path) && !disk.isFile(path);
  return mappings
    .filter((mapping) => unmatched.includes(mapping) || isAbsent(realPath(resolve(dirname(file), mapping.glob))))
    .map(({ glob, range }) => ({ file, range, message: `No file matches ${glob}` }));
}

/** Underlines what `kit check` would say of the entries of each open project file: no file matches, or no schema loads. */
export function checkProjectEntries(services: Services): vscode.Disposable {
  const trials = new Map<string, Trial>();
  let entries: (Omit<Remark, 'message'> & { readonly trial: Trial })[] = [];
  let unmatched: Remark[] = [];

  function show(): void {
    const failed = entries.flatMap(({ trial: { failure }, ...place }) =>
      failure ? { ...place, message: failure } : [],
    );
    services.diagnostics.remark(trials, [...unmatched, ...failed]);
  }

  function trialOf(file: string, schema: ProjectFile['mappings'][number]['schema']): Trial {
    const key = JSON.stringify([file, schema]);
    const subject = { schema, data: vscode.Uri.file(file), playground: false, loadOnly: true };
    const trial: Trial = trials.get(key) ?? {
      check: new LiveCheck(services, subject, (update) => {
        if (update.type !== 'report') return;
        trial.failure = update.failure?.message;
        show();
      }),
    };
    trials.set(key, trial);
    return trial;
  }

  const latest = new LatestOnly(async (isLatest) => {
    const projects = new ProjectFiles(editorTexts());
    for (const { fileName } of vscode.workspace.textDocuments.filter(isProjectFile)) await projects.read(fileName);
    const found = await Promise.all(projects.all.map(unmatchedIn));
    if (!isLatest()) return true;
    unmatched = found.flat();
    entries = projects.all.flatMap(({ file, mappings }) =>
      mappings
        .filter(({ schema }) => vscode.workspace.isTrusted || !isModule(schema.file))
        .map(({ schema, range }) => ({ file, range, trial: trialOf(file, schema) })),
    );
    for (const [key, trial] of trials) {
      if (entries.some((entry) => entry.trial === trial)) continue;
      trial.check.dispose();
      trials.delete(key);
    }
    show();
    return true;
  });
  const reconcile = (): void => {
    latest.schedule();
  };
  const reconcileFor = ({ fileName }: vscode.TextDocument): void => {
    if (basename(fileName) === PROJECT_FILE) reconcile();
  };

  const watcher = vscode.workspace.createFileSystemWatcher('**/*', false, true, false);
  reconcile();
  return vscode.Disposable.from(
    latest,
    watcher,
    watcher.onDidCreate(reconcile),
    watcher.onDidDelete(reconcile),
    vscode.workspace.onDidGrantWorkspaceTrust(reconcile),
    vscode.workspace.onDidOpenTextDocument(reconcileFor),
    vscode.workspace.onDidCloseTextDocument(reconcileFor),
    vscode.workspace.onDidChangeTextDocument(({ document }) => {
      reconcileFor(document);
    }),
  );
}
