import * as vscode from 'vscode';
import { assistTyping } from './assistance.js';
import { Diagnostics } from './diagnostics.js';
import { GALLERY } from './gallery.js';
import type { Services } from './live-check.js';
import { checkMappedFiles } from './mapped-files.js';
import { PANEL_TYPE } from './playground.js';
import { Playgrounds } from './playgrounds.js';
import { checkProjectEntries } from './project-entries.js';
import { RunnerPool } from './runner-pool.js';
import { watchFiles } from './watch-files.js';

/** Opens the first example in the window that the launcher started. Later windows inherit its token, and stay as they are. */
async function greetLauncher({ globalState }: vscode.ExtensionContext, playgrounds: Playgrounds): Promise<void> {
  const token = process.env.KIT_PLAYGROUND_LAUNCH;
  if (!token || globalState.get('launch') === token) return;
  await globalState.update('launch', token);
  const tabs = vscode.window.tabGroups.all.flatMap((group) => group.tabs);
  if (!tabs.some(({ input }) => input instanceof vscode.TabInputWebview && input.viewType.endsWith(PANEL_TYPE)))
    await playgrounds.create(GALLERY[0]!.name);
}

export function activate(context: vscode.ExtensionContext): void {
  const output = vscode.window.createOutputChannel('Kit');
  const services: Services = {
    context,
    diagnostics: new Diagnostics(),
    runners: new RunnerPool(context.asAbsolutePath('runner/main.js'), (text) => {
      output.append(text);
    }),
    checks: new Set(),
  };
  const playgrounds = new Playgrounds(services);
  context.subscriptions.push(
    new vscode.Disposable(() => {
      for (const check of services.checks) check.dispose();
    }),
    services.diagnostics,
    output,
    watchFiles(services.checks),
    checkMappedFiles(services),
    assistTyping(services.checks),
    checkProjectEntries(services),
    vscode.window.onDidChangeActiveTextEditor((editor) => {
      if (editor) playgrounds.follow(editor);
    }),
    vscode.window.registerWebviewPanelSerializer(PANEL_TYPE, playgrounds),
    vscode.commands.registerCommand('kit.newPlayground', (name: unknown) => playgrounds.create(name)),
    vscode.commands.registerCommand('kit.schemaFromData', (uri: unknown) => playgrounds.createFromData(uri)),
    vscode.commands.registerCommand('kit.openPlayground', (uri: unknown) => playgrounds.open(uri)),
    vscode.commands.registerCommand('kit.savePlaygroundAs', () => playgrounds.saveAs()),
    vscode.commands.registerCommand('kit.fillWithSampleData', () => playgrounds.fill()),
  );
  void greetLauncher(context, playgrounds);
}
