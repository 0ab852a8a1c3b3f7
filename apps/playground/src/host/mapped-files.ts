import { basename } from 'node:path';
import { PROJECT_FILE, type SchemaReference } from '@kit/project';
import * as vscode from 'vscode';
import { LiveCheck, type Services, type Subject } from './live-check.js';
import { withoutLinks } from './plain-text.js';
import { ProjectFiles } from './project-files.js';
import { parseSchemasSetting } from './schemas-setting.js';
import { unsavedTexts } from './unsaved-texts.js';

/** Checks each open file that `kit.config.json` or the `kit.schemas` setting maps to a schema. */
export function checkMappedFiles(services: Services): vscode.Disposable {
  const checks = new Map<string, LiveCheck>();
  const told = new Set<string>();
  let latest = 0;

  function schemasInSetting(document: vscode.TextDocument, folder: vscode.WorkspaceFolder): SchemaReference[] {
    const setting = vscode.workspace.getConfiguration('kit', document.uri).get('schemas');
    const { mappings, errors } = parseSchemasSetting(setting, folder.uri.fsPath);
    for (const error of errors.filter((text) => !told.has(text))) {
      told.add(error);
      void vscode.window.showWarningMessage(withoutLinks(error));
    }
    return mappings
      .filter(({ glob }) => vscode.languages.match({ pattern: new vscode.RelativePattern(folder, glob) }, document))
      .map(({ schema }) => schema);
  }

  async function wantedChecks(projects: ProjectFiles): Promise<Map<string, Subject>> {
    const wanted = new Map<string, Subject>();
    for (const document of vscode.workspace.textDocuments) {
      const { uri } = document;
      const folder = !document.isClosed && uri.scheme === 'file' && vscode.workspace.getWorkspaceFolder(uri);
      if (!folder) continue;
      const mapped = await projects.schemasFor(uri.fsPath, folder.uri.fsPath);
      for (const schema of [...schemasInSetting(document, folder), ...mapped])
        wanted.set(JSON.stringify([uri.fsPath, schema]), { data: uri, schema, playground: false });
    }
    return wanted;
  }

  async function reconcile(): Promise<void> {
    const turn = ++latest;
    const projects = new ProjectFiles(unsavedTexts());
    const wanted = await wantedChecks(projects);
    if (turn !== latest) return;
    services.diagnostics.showProjectErrors(checks, projects.all);
    for (const [key, subject] of wanted) if (!checks.has(key)) checks.set(key, new LiveCheck(services, subject));
    for (const [key, check] of checks) {
      if (wanted.has(key)) continue;
      check.dispose();
      checks.delete(key);
    }
  }

  const watcher = vscode.workspace.createFileSystemWatcher(`**/${PROJECT_FILE}`);
  void reconcile();
  return vscode.Disposable.from(
    new vscode.Disposable(() => latest++),
    watcher,
    watcher.onDidChange(reconcile),
    watcher.onDidCreate(reconcile),
    watcher.onDidDelete(reconcile),
    vscode.workspace.onDidOpenTextDocument(reconcile),
    vscode.workspace.onDidCloseTextDocument(reconcile),
    vscode.workspace.onDidChangeWorkspaceFolders(reconcile),
    vscode.workspace.onDidChangeTextDocument(({ document }) => {
      if (basename(document.fileName) === PROJECT_FILE) void reconcile();
    }),
    vscode.workspace.onDidChangeConfiguration((event) => {
      if (event.affectsConfiguration('kit.schemas')) void reconcile();
    }),
  );
}
