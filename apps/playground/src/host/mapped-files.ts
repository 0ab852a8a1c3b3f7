import { basename } from 'node:path';
import { PROJECT_FILE, type SchemaReference } from '@kit/project';
import * as vscode from 'vscode';
import type { Remark } from './diagnostics.js';
import { editorTexts } from './editor-texts.js';
import { LatestOnly } from './latest-only.js';
import { LiveCheck, type Services, type Subject } from './live-check.js';
import { OwnSchemas } from './own-schemas.js';
import { withoutLinks } from './plain-text.js';
import { ProjectFiles } from './project-files.js';
import { parseSchemasSetting } from './schemas-setting.js';

/** The checks that a file is to have, and why it lacks others. */
interface Plan {
  readonly subjects: Subject[];
  readonly remarks: Remark[];
}

/** Checks each open file that names its schema, or that `kit.config.json` or the `kit.schemas` setting maps to one. */
export function checkMappedFiles(services: Services): vscode.Disposable {
  const checks = new Map<string, LiveCheck>();
  const told = new Set<string>();
  const own = new WeakMap<vscode.TextDocument, OwnSchemas>();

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

  async function planFor(document: vscode.TextDocument, projects: ProjectFiles): Promise<Plan> {
    const { uri: data, fileName: file } = document;
    if (!own.has(document)) own.set(document, new OwnSchemas(file));
    const { schemas, faults } = await own.get(document)!.read(document.getText());
    const subjects = [...schemas].map(([named, schema]): Subject => ({ data, schema, named, playground: false }));
    const folder = vscode.workspace.getWorkspaceFolder(data);
    if (folder) {
      const mapped = await projects.schemasFor(file, folder.uri.fsPath);
      for (const schema of [...schemasInSetting(document, folder), ...mapped.schemas])
        subjects.push({ data, schema, playground: false });
      if (mapped.fault) faults.push(mapped.fault);
    }
    return { subjects, remarks: faults.map((message) => ({ file, message })) };
  }

  const latest = new LatestOnly(async (isLatest) => {
    const projects = new ProjectFiles(editorTexts());
    const plans: Plan[] = [];
    for (const document of vscode.workspace.textDocuments)
      if (!document.isClosed && document.uri.scheme === 'file') plans.push(await planFor(document, projects));
    if (!isLatest()) return true;
    const errors = projects.all.flatMap(({ file, errors }) => errors.map((error) => ({ file, ...error })));
    services.diagnostics.remark(checks, [...errors, ...plans.flatMap(({ remarks }) => remarks)]);
    const subjects = plans.flatMap((plan) => plan.subjects);
    const wanted = new Map(subjects.map((one) => [JSON.stringify([one.data.fsPath, one.schema, one.named]), one]));
    for (const [key, subject] of wanted) if (!checks.has(key)) checks.set(key, new LiveCheck(services, subject));
    for (const [key, check] of checks) {
      if (wanted.has(key)) continue;
      check.dispose();
      checks.delete(key);
    }
    return true;
  });
  const reconcile = (): void => {
    latest.schedule();
  };

  // A file that is made or removed may be a project file, or the schema that a file names.
  const watcher = vscode.workspace.createFileSystemWatcher('**/*');
  reconcile();
  return vscode.Disposable.from(
    latest,
    watcher,
    watcher.onDidChange(({ fsPath }) => {
      if (basename(fsPath) === PROJECT_FILE) reconcile();
    }),
    watcher.onDidCreate(reconcile),
    watcher.onDidDelete(reconcile),
    vscode.workspace.onDidOpenTextDocument(reconcile),
    vscode.workspace.onDidCloseTextDocument(reconcile),
    vscode.workspace.onDidChangeWorkspaceFolders(reconcile),
    vscode.workspace.onDidChangeTextDocument(({ document }) => {
      if (basename(document.fileName) === PROJECT_FILE || own.get(document)?.mayChange(document.getText())) reconcile();
    }),
    vscode.workspace.onDidChangeConfiguration((event) => {
      if (event.affectsConfiguration('kit.schemas')) reconcile();
    }),
  );
}
