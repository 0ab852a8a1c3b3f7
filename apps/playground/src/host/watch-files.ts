import { basename, sep } from 'node:path';
import * as vscode from 'vscode';
import type { LiveCheck } from './live-check.js';

const LOCKFILE = /^(?:package-lock\.json|pnpm-lock\.yaml|yarn\.lock|bun\.lockb?)$/;

/** Tells the checks of whatever may change their results. */
export function watchFiles(checks: ReadonlySet<LiveCheck>): vscode.Disposable {
  const restart = (): void => {
    for (const check of checks) check.restart();
  };
  const changed = ({ scheme, fsPath }: vscode.Uri): void => {
    if (scheme === 'file') for (const check of checks) check.pathChanged(fsPath);
  };
  const changedOnDisk = (uri: vscode.Uri): void => {
    if (LOCKFILE.test(basename(uri.fsPath))) restart();
    else if (!uri.fsPath.includes(`${sep}node_modules${sep}`)) changed(uri);
  };
  const watcher = vscode.workspace.createFileSystemWatcher('**/*');
  return vscode.Disposable.from(
    watcher,
    watcher.onDidChange(changedOnDisk),
    watcher.onDidCreate(changedOnDisk),
    watcher.onDidDelete(changedOnDisk),
    vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (contentChanges.length > 0) changed(document.uri);
    }),
    // Closing a file may discard its unsaved text.
    vscode.workspace.onDidCloseTextDocument(({ uri }) => {
      changed(uri);
    }),
    // A file's text comes from the editor while it is on screen, and from the disk otherwise.
    vscode.window.onDidChangeVisibleTextEditors(() => {
      for (const check of checks) check.verify();
    }),
    // What one JavaScript file imports from another is Node's business, and the runner never sees it.
    vscode.workspace.onDidSaveTextDocument(({ fileName }) => {
      if (/\.[cm]?js$/.test(fileName)) restart();
    }),
    vscode.workspace.onDidGrantWorkspaceTrust(restart),
    vscode.workspace.onDidChangeConfiguration((event) => {
      if (event.affectsConfiguration('kit.timeLimit') || event.affectsConfiguration('kit.memoryLimit')) restart();
    }),
    vscode.commands.registerCommand('kit.reloadSchemas', restart),
  );
}
