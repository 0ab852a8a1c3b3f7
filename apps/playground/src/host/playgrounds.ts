import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { basename, join } from 'node:path';
import * as vscode from 'vscode';
import { languageOf } from '../languages.js';
import type { PanelState } from '../panel/messages.js';
import { GALLERY } from './gallery.js';
import type { Services } from './live-check.js';
import {
  copyInto,
  DATA_EXTENSIONS,
  listPlaygrounds,
  playgroundOf,
  renamed,
  SCHEMA_SUFFIX,
  type PlaygroundFiles,
} from './playground-files.js';
import { PANEL_TYPE, Playground } from './playground.js';

/** The window's playgrounds, and the commands that make, open and save them. */
export class Playgrounds implements vscode.WebviewPanelSerializer {
  private readonly running = new Set<Playground>();
  /** Where new playgrounds are kept. */
  private readonly home: string;

  constructor(private readonly services: Services) {
    this.home = join(services.context.globalStorageUri.fsPath, 'playgrounds');
  }

  /** Starts from a copy of an example, which the user picks unless it is named. */
  async create(exampleName?: unknown): Promise<void> {
    const example =
      GALLERY.find(({ name }) => name === exampleName) ??
      (await vscode.window.showQuickPick(GALLERY, {
        placeHolder: 'Choose an example to start from',
        matchOnDetail: true,
      }));
    if (!example) return;
    const original = playgroundOf(this.services.context.asAbsolutePath(`gallery/${example.name}${SCHEMA_SUFFIX}`))!;
    await this.show(await copyInto(this.home, original));
  }

  /** Runs the playground that a file is part of, which the user picks unless it is given. */
  async open(uri?: unknown): Promise<void> {
    const file = uri instanceof vscode.Uri ? uri.fsPath : await this.pick();
    if (file === undefined) return;
    const files = playgroundOf(file);
    if (!files) throw new Error(`A playground's files are named NAME${SCHEMA_SUFFIX} and NAME.playground.json.`);
    if (!existsSync(files.schema)) throw new Error(`There is no ${basename(files.schema)} beside ${basename(file)}.`);
    if (!existsSync(files.data)) await writeFile(files.data, '{}\n', { flag: 'wx' });
    await this.show(files);
  }

  /** Writes the playground in hand, with its unsaved text, to a place of the user's choice, and opens that. */
  async saveAs(): Promise<void> {
    const files = this.inHand();
    const folder = vscode.workspace.workspaceFolders?.[0]?.uri.fsPath ?? homedir();
    const defaultUri = vscode.Uri.file(join(folder, basename(files.schema)));
    const chosen = await vscode.window.showSaveDialog({ defaultUri, title: 'Save Playground As' });
    if (!chosen) return;
    const copy = renamed(files, chosen.fsPath);
    // The dialog has asked only about the file that was named in it.
    const taken = [copy.schema, copy.data].filter((file) => file !== chosen.fsPath && existsSync(file));
    const question = `Replace ${taken.map((file) => basename(file)).join(' and ')}?`;
    if (taken.length > 0 && !(await vscode.window.showWarningMessage(question, { modal: true }, 'Replace'))) return;
    const documents = await Promise.all(
      [files.schema, files.data].map((file) => vscode.workspace.openTextDocument(file)),
    );
    await writeFile(copy.schema, documents[0]!.getText());
    await writeFile(copy.data, documents[1]!.getText());
    await this.show(copy);
  }

  /** Fills the playground in hand with sample data. It is started if it does not run yet. */
  async fill(): Promise<void> {
    const files = this.inHand();
    if (!this.runningWith(files)) await this.open(vscode.Uri.file(files.data));
    await this.runningWith(files)?.fill();
  }

  deserializeWebviewPanel(panel: vscode.WebviewPanel, state: Partial<PanelState> | undefined): Promise<void> {
    const { schema, data, exportName, language } = state ?? {};
    if (typeof schema === 'string' && typeof data === 'string' && existsSync(schema))
      this.start(panel, { schema, data, exportName, language: languageOf(language) });
    else panel.dispose();
    return Promise.resolve();
  }

  /** The playground whose panel or file has the focus, or else one whose panel is visible. */
  private inHand(): PlaygroundFiles {
    const active = vscode.window.activeTextEditor?.document.uri.fsPath ?? '';
    const running = [...this.running];
    const visible = running.filter(({ panel }) => panel.visible);
    const files =
      running.find(({ panel }) => panel.active)?.files ??
      [...visible, ...running].find((playground) => playground.files.schema === active)?.files ??
      playgroundOf(active) ??
      visible[0]?.files;
    if (!files) throw new Error('No playground is open.');
    return files;
  }

  private runningWith({ data }: PlaygroundFiles): Playground | undefined {
    return [...this.running].find(({ files }) => files.data === data);
  }

  private async pick(): Promise<string | undefined> {
    const active = vscode.window.activeTextEditor?.document.uri.fsPath;
    const found = await vscode.workspace.findFiles(`**/*${SCHEMA_SUFFIX}`, '**/node_modules/**', 100).then(
      (uris) => uris.map(({ fsPath }) => fsPath),
      () => [],
    );
    const files = new Set([
      ...(active && playgroundOf(active) ? [active] : []),
      ...found,
      ...(await listPlaygrounds(this.home)),
    ]);
    const items = [...files].map((file) => ({
      file,
      label: basename(file),
      description: file.startsWith(this.home) ? 'scratch' : vscode.workspace.asRelativePath(file),
    }));
    const browse = { file: undefined, label: '$(folder-opened) Browse…' };
    const item = await vscode.window.showQuickPick([...items, browse], { placeHolder: 'Choose a playground to run' });
    if (item !== browse) return item?.file;
    return (await vscode.window.showOpenDialog({ filters: { Playground: ['ts', ...DATA_EXTENSIONS] } }))?.[0]?.fsPath;
  }

  private async show(files: PlaygroundFiles): Promise<void> {
    const { One, Two, Three } = vscode.ViewColumn;
    const data = vscode.Uri.file(files.data);
    await vscode.window.showTextDocument(vscode.Uri.file(files.schema), { viewColumn: One, preview: false });
    await vscode.window.showTextDocument(data, { viewColumn: Two, preview: false });
    const existing = this.runningWith(files);
    if (existing) existing.panel.reveal(undefined, true);
    else
      this.start(vscode.window.createWebviewPanel(PANEL_TYPE, '', { viewColumn: Three, preserveFocus: true }), files);
  }

  private start(panel: vscode.WebviewPanel, state: PanelState): void {
    const playground = new Playground(this.services, panel, state);
    this.running.add(playground);
    panel.onDidDispose(() => this.running.delete(playground));
  }
}
