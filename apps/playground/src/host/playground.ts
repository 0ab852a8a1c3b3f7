import { basename, dirname, extname } from 'node:path';
import { reasonOf } from '@kit/project';
import * as vscode from 'vscode';
import type { PanelCommand, PanelState, PanelUpdate } from '../panel/messages.js';
import type { Flavour, Report } from '../protocol.js';
import { LiveCheck, type Listener, type Services } from './live-check.js';
import { loadPage } from './panel-page.js';
import { locationOf, rangeOf, reveal, stackIfCramped } from './places.js';
import { nameOf, type NewPlayground } from './playground-files.js';
import { withoutLinks } from './plain-text.js';
import type { Recent } from './recent.js';
import { sourceFrom } from './starting-points.js';

export const PANEL_TYPE = 'kit.results';

/** What a playground needs of the window's others. */
interface Neighbours {
  readonly recent: Recent;
  readonly add: (start: NewPlayground, choices: Pick<PanelState, 'language'>) => Promise<void>;
}

/** A running playground. It lasts as long as its panel. */
export class Playground {
  private readonly check: LiveCheck;
  /** The last update of each type, for a page that loads later: a hidden panel loses its page. */
  private readonly shown = new Map<PanelUpdate['type'], PanelUpdate>();
  private report: Report | undefined;
  private ranges: vscode.Range[] = [];

  constructor(
    services: Services,
    readonly panel: vscode.WebviewPanel,
    public state: PanelState,
    private readonly neighbours: Neighbours,
  ) {
    neighbours.recent.add(state);
    panel.title = `Results: ${nameOf(state)}`;
    loadPage(panel.webview, services.context.extensionUri);
    panel.webview.onDidReceiveMessage((command: PanelCommand) =>
      this.obey(command).catch((error: unknown) => vscode.window.showErrorMessage(withoutLinks(reasonOf(error)))),
    );
    // The first report may reach the page before it has said that it is loaded, and must find the language set.
    this.post({ type: 'state', state });
    const schema = { file: state.schema, part: state.exportName };
    const subject = { schema, data: vscode.Uri.file(state.data), playground: true, language: state.language };
    this.check = new LiveCheck(services, subject, this.show);
    // Outside a workspace, nothing else tells of a new file here, or has the editor read a hidden one again.
    const folder = vscode.workspace.createFileSystemWatcher(new vscode.RelativePattern(dirname(state.data), '*'));
    folder.onDidCreate(({ fsPath }) => {
      this.check.pathChanged(fsPath);
    });
    panel.onDidDispose(() => {
      folder.dispose();
      this.check.dispose();
    });
  }

  /** Replaces the data with a sample, as one edit that can be undone. */
  async fill(): Promise<void> {
    const document = await vscode.workspace.openTextDocument(this.state.data);
    const answer = await this.check.ask({ type: 'sample' }, document);
    if (answer?.sample === undefined) {
      const reason = answer?.failure?.message ?? 'The schema changed meanwhile.';
      void vscode.window.showErrorMessage(withoutLinks(`No sample data was made. ${reason}`));
      return;
    }
    const { sample } = answer;
    const editor = await reveal(document.uri, vscode.ViewColumn.Two);
    const whole = document.validateRange(new vscode.Range(0, 0, document.lineCount, 0));
    await editor.edit((edit) => {
      edit.replace(whole, sample);
    });
    editor.selection = new vscode.Selection(0, 0, 0, 0);
  }

  private readonly show: Listener = (update, data) => {
    let message: PanelUpdate;
    if (update.type === 'report') {
      const place = update.failure?.place;
      this.report = update;
      this.ranges = data ? update.findings.map((finding) => rangeOf(finding, data)) : [];
      this.shown.delete('speed');
      this.shown.delete('busy');
      message = {
        ...update,
        positions: this.ranges.map(({ start }) => `${start.line + 1}:${start.character + 1}`),
        failurePosition: place && `${basename(place.file)}:${place.line}`,
      };
    } else message = update;
    this.shown.set(update.type, message);
    this.post(message);
  };

  private post(message: PanelUpdate): void {
    void this.panel.webview.postMessage(message);
  }

  private change(choices: Pick<PanelState, 'exportName' | 'language'>): void {
    this.state = { ...this.state, ...choices };
    const { schema, exportName, language } = this.state;
    this.neighbours.recent.add(this.state);
    this.post({ type: 'state', state: this.state });
    this.check.change({ schema: { file: schema, part: exportName }, language });
  }

  private async openSource(flavour: Flavour): Promise<void> {
    const data = await vscode.workspace.openTextDocument(this.state.data);
    const { source } = await sourceFrom(this.check.ask({ type: 'source', flavour }, data));
    const name = `${nameOf(this.state)}-${flavour}`;
    const start = { name, schema: source, data: data.getText(), extension: extname(data.fileName).slice(1) };
    await this.neighbours.add(start, { language: this.state.language });
  }

  private async obey(command: PanelCommand): Promise<void> {
    switch (command.type) {
      case 'loaded':
        this.post({ type: 'state', state: this.state });
        for (const message of this.shown.values()) this.post(message);
        break;
      case 'cramped':
        await stackIfCramped();
        break;
      case 'choose':
        this.change({ exportName: command.exportName });
        break;
      case 'translate':
        this.change({ language: command.language });
        break;
      case 'measure':
        this.check.change({ timeAsync: true });
        break;
      case 'openSource':
        await this.openSource(command.flavour);
        break;
      case 'revealFinding':
        await reveal(vscode.Uri.file(this.state.data), vscode.ViewColumn.Two, this.ranges[command.index]);
        break;
      case 'revealFailure': {
        const place = this.report?.failure?.place;
        if (!place) break;
        const { uri, range } = locationOf(place);
        await reveal(uri, vscode.ViewColumn.One, range);
      }
    }
  }
}
