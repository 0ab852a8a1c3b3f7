import { basename } from 'node:path';
import * as vscode from 'vscode';
import type { PanelCommand, PanelState, PanelUpdate } from '../panel/messages.js';
import type { Report, Update } from '../protocol.js';
import { LiveCheck, type Services } from './live-check.js';
import { loadPage } from './panel-page.js';
import { locationOf, rangeOf, reveal } from './places.js';
import { nameOf, type PlaygroundFiles } from './playground-files.js';
import { withoutLinks } from './plain-text.js';

export const PANEL_TYPE = 'kit.results';

/** A running playground. It lasts as long as its panel. */
export class Playground {
  private readonly check: LiveCheck;
  /** The last update of each type, for a page that loads later: a hidden panel loses its page. */
  private readonly shown = new Map<Update['type'], PanelUpdate>();
  private report: Report | undefined;
  private ranges: vscode.Range[] = [];

  constructor(
    services: Services,
    readonly panel: vscode.WebviewPanel,
    private state: PanelState,
  ) {
    panel.title = `Results: ${nameOf(state)}`;
    loadPage(panel.webview, services.context.extensionUri);
    panel.webview.onDidReceiveMessage((command: PanelCommand) => this.obey(command));
    // The first report may reach the page before it has said that it is loaded, and must find the language set.
    this.post({ type: 'state', state });
    const schema = { file: state.schema, part: state.exportName };
    const subject = { schema, data: vscode.Uri.file(state.data), playground: true, language: state.language };
    this.check = new LiveCheck(services, subject, this.show);
    panel.onDidDispose(() => {
      this.check.dispose();
    });
  }

  get files(): PlaygroundFiles {
    return this.state;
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

  private readonly show = (update: Update, data: vscode.TextDocument | undefined): void => {
    let message: PanelUpdate;
    if (update.type === 'report') {
      const place = update.failure?.place;
      this.report = update;
      this.ranges = data ? update.findings.map((finding) => rangeOf(finding, data)) : [];
      this.shown.delete('speed');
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
    this.post({ type: 'state', state: this.state });
    this.check.change({ schema: { file: schema, part: exportName }, language, timeAsync: false });
  }

  private async obey(command: PanelCommand): Promise<void> {
    switch (command.type) {
      case 'loaded':
        this.post({ type: 'state', state: this.state });
        for (const message of this.shown.values()) this.post(message);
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
