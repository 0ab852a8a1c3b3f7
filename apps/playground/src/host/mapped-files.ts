import type { SchemaReference } from '@kit/project';
import * as vscode from 'vscode';
import { LiveCheck, type Services } from './live-check.js';
import { parseSchemasSetting } from './schemas-setting.js';

/** Checks each open file that `kit.schemas` maps to a schema. */
export function checkMappedFiles(services: Services): vscode.Disposable {
  const checks = new Map<string, LiveCheck>();
  const told = new Set<string>();

  function schemasFor(document: vscode.TextDocument): SchemaReference[] {
    const folder = document.uri.scheme === 'file' && vscode.workspace.getWorkspaceFolder(document.uri);
    if (!folder) return [];
    const setting = vscode.workspace.getConfiguration('kit', document.uri).get('schemas');
    const { mappings, errors } = parseSchemasSetting(setting, folder.uri.fsPath);
    for (const error of errors.filter((text) => !told.has(text))) {
      told.add(error);
      void vscode.window.showWarningMessage(error);
    }
    return mappings
      .filter(({ glob }) => vscode.languages.match({ pattern: new vscode.RelativePattern(folder, glob) }, document))
      .map(({ schema }) => schema);
  }

  function reconcile(): void {
    const unwanted = new Map(checks);
    for (const document of vscode.workspace.textDocuments)
      for (const schema of document.isClosed ? [] : schemasFor(document)) {
        const key = JSON.stringify([document.uri.fsPath, schema]);
        unwanted.delete(key);
        if (!checks.has(key))
          checks.set(key, new LiveCheck(services, { data: document.uri, schema, playground: false }));
      }
    for (const [key, check] of unwanted) {
      check.dispose();
      checks.delete(key);
    }
  }

  reconcile();
  return vscode.Disposable.from(
    vscode.workspace.onDidOpenTextDocument(reconcile),
    vscode.workspace.onDidCloseTextDocument(reconcile),
    vscode.workspace.onDidChangeWorkspaceFolders(reconcile),
    vscode.workspace.onDidChangeConfiguration((event) => {
      if (event.affectsConfiguration('kit.schemas')) reconcile();
    }),
  );
}
