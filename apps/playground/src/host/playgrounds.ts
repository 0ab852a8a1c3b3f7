import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import * as vscode from 'vscode';
import type { PanelState } from '../panel/messages.js';
import type { Services } from './live-check.js';
import {
  DATA_EXTENSIONS,
  listPlaygrounds,
  playgroundOf,
  SCHEMA_SUFFIX,
  writeInto,
  type NewPlayground,
  type PlaygroundFiles,
} from './playground-files.js';
import { PANEL_TYPE, Playground } from './playground.js';
import { Recent, storedState } from './recent.js';
import { saveAs } from './save-as.js';
import { chooseStart, fromData } from './starting-points.js';

/** The window's playgrounds, and the commands that make, open and save them. */
export class Playgrounds implements vscode.WebviewPanelSerializer {
  private readonly running = new Set<Playground>();
  /** Where new playgrounds are kept. */
  private readonly home: string;
  private readonly recent: Recent;
  /** Whether a playground's files are being opened, which moves the focus. */
  private showing = false;

  constructor(private readonly services: Services) {
    this.home = join(services.context.globalStorageUri.fsPath, 'playgrounds');
    this.recent = new Recent(services.context.globalState);
  }

  /** Starts from the example of this name, or else from what the user picks. */
  async create(exampleName?: unknown): Promise<void> {
    const start = await chooseStart(exampleName, this.services);
    if (start) await this.add(start);
  }

  /** Starts from a data file: the given one, or else the one in focus. */
  async createFromData(uri?: unknown): Promise<void> {
    const document =
      uri instanceof vscode.Uri
        ? await vscode.workspace.openTextDocument(uri)
        : vscode.window.activeTextEditor?.document;
    await this.add(await fromData(document, this.services));
  }

  /** Runs the playground that a file is part of, which the user picks unless it is given. */
  async open(uri?: unknown): Promise<void> {
    const file = uri instanceof vscode.Uri ? uri.fsPath : await this.pick();
    if (file === undefined) return;
    const files = this.recent.with(file) ?? playgroundOf(file);
    if (!files) throw new Error(`A playground's files are named NAME${SCHEMA_SUFFIX} and NAME.playground.json.`);
    if (!existsSync(files.schema)) throw new Error(`There is no ${basename(files.schema)} beside ${basename(file)}.`);
    if (!existsSync(files.data)) await writeFile(files.data, '{}\n', { flag: 'wx' });
    await this.show(files);
  }

  /** Saves the playground in hand under another name, and opens that with the same export and language. */
  async saveAs(): Promise<void> {
    const files = this.inHand();
    const copy = await saveAs(files);
    if (!copy) return;
    for (const { state, panel } of this.running) if (state.schema === copy.schema) panel.dispose();
    await this.show({ ...this.recent.with(files.data), ...copy });
  }

  /** Fills the playground in hand with sample data. It is started if it does not run yet. */
  async fill(): Promise<void> {
    const files = this.inHand();
    if (!this.runningWith(files)) await this.open(vscode.Uri.file(files.data));
    await this.runningWith(files)?.fill();
  }

  /** Brings the panel of the file in focus to the front, so that no other playground's verdict stands beside it. */
  follow({ document, viewColumn }: vscode.TextEditor): void {
    const file = document.uri.fsPath;
    if (this.showing || document.uri.scheme !== 'file' || !playgroundOf(file)) return;
    const running = [...this.running];
    const own = running.filter(({ state }) => state.schema === file || state.data === file);
    if (own.some(({ panel }) => panel.visible)) return;
    if (own[0]) {
      if (own[0].panel.viewColumn !== viewColumn) own[0].panel.reveal(undefined, true);
      return;
    }
    // After a reload, the editor hands over a hidden panel only once the user clicks on it.
    const state = this.recent.with(file);
    const column = running.find(({ panel }) => panel.visible)?.panel.viewColumn;
    if (state && column) this.start(this.newPanel(column), state);
  }

  deserializeWebviewPanel(panel: vscode.WebviewPanel, stored: unknown): Promise<void> {
    const state = storedState(stored);
    if (state) {
      this.runningWith(state)?.panel.dispose();
      this.start(panel, this.recent.with(state.data) ?? state);
    } else panel.dispose();
    return Promise.resolve();
  }

  private readonly add = async (start: NewPlayground, choices?: Pick<PanelState, 'language'>): Promise<void> => {
    await this.show({ ...choices, ...(await writeInto(this.home, start)) });
  };

  /** The playground whose panel or file has the focus, or else one whose panel is visible. */
  private inHand(): PlaygroundFiles {
    const active = vscode.window.activeTextEditor?.document.uri.fsPath ?? '';
    const running = [...this.running];
    const visible = running.filter(({ panel }) => panel.visible);
    const files =
      running.find(({ panel }) => panel.active)?.state ??
      [...visible, ...running].find(({ state }) => state.schema === active)?.state ??
      playgroundOf(active) ??
      visible[0]?.state;
    if (!files) throw new Error('No playground is open.');
    return files;
  }

  private runningWith({ data }: PlaygroundFiles): Playground | undefined {
    return [...this.running].find(({ state }) => state.data === data);
  }

  private async pick(): Promise<string | undefined> {
    const active = vscode.window.activeTextEditor?.document.uri.fsPath;
    const found = await vscode.workspace.findFiles(`**/*${SCHEMA_SUFFIX}`, '**/node_modules/**', 100).then(
      (uris) => uris.map(({ fsPath }) => fsPath),
      () => [],
    );
    const files = new Set([
      ...(active && playgroundOf(active) ? [active] : []),
      ...this.recent.all.map(({ schema }) => schema),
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

  private async show(state: PanelState): Promise<void> {
    const { One, Two, Three } = vscode.ViewColumn;
    this.showing = true;
    try {
      await vscode.window.showTextDocument(vscode.Uri.file(state.schema), { viewColumn: One, preview: false });
      await vscode.window.showTextDocument(vscode.Uri.file(state.data), { viewColumn: Two, preview: false });
    } finally {
      this.showing = false;
    }
    const existing = this.runningWith(state);
    if (existing) existing.panel.reveal(undefined, true);
    else this.start(this.newPanel(Three), state);
  }

  private newPanel(viewColumn: vscode.ViewColumn): vscode.WebviewPanel {
    return vscode.window.createWebviewPanel(PANEL_TYPE, '', { viewColumn, preserveFocus: true });
  }

  private start(panel: vscode.WebviewPanel, state: PanelState): void {
    const playground = new Playground(this.services, panel, state, { recent: this.recent, add: this.add });
    this.running.add(playground);
    panel.onDidDispose(() => this.running.delete(playground));
  }
}
