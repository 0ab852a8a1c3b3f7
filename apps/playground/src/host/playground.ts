import { randomBytes } from 'node:crypto';
import { basename } from 'node:path';
import * as vscode from 'vscode';
import type { PanelCommand, PanelState, PanelUpdate } from '../panel/messages.js';
import type { Report, Update } from '../protocol.js';
import { locationOf, rangeOf } from './diagnostics.js';
import { LiveCheck, type Services } from './live-check.js';
import { nameOf, type PlaygroundFiles } from './playground-files.js';

export const PANEL_TYPE = 'kit.results';

function page(webview: vscode.Webview, folder: vscode.Uri): string {
  const nonce = randomBytes(16).toString('base64');
  const url = (name: string): string => webview.asWebviewUri(vscode.Uri.joinPath(folder, name)).toString();
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${webview.cspSource}; script-src 'nonce-${nonce}'; base-uri 'none'; form-action 'none'">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>Kit results</title>
    <link rel="stylesheet" href="${url('panel.css')}">
  </head>
  <body><script nonce="${nonce}" src="${url('main.js')}"></script></body>
</html>`;
}

/** Shows a file where it is already visible, or else in the given column. */
export async function reveal(uri: vscode.Uri, column: vscode.ViewColumn, selection?: vscode.Range): Promise<void> {
  const visible = vscode.window.visibleTextEditors.find(({ document }) => document.uri.toString() === uri.toString());
  const viewColumn = visible?.viewColumn ?? column;
  await vscode.window.showTextDocument(uri, { viewColumn, preview: false, ...(selection && { selection }) });
}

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
    const { extensionUri } = services.context;
    const folder = vscode.Uri.joinPath(extensionUri, 'panel');
    panel.title = `Results: ${nameOf(state)}`;
    panel.webview.options = { enableScripts: true, localResourceRoots: [folder] };
    panel.webview.html = page(panel.webview, folder);
    panel.webview.onDidReceiveMessage((command: PanelCommand) => this.obey(command));
    const schema = { file: state.schema, part: state.exportName };
    this.check = new LiveCheck(services, { schema, data: vscode.Uri.file(state.data), playground: true }, this.show);
    panel.onDidDispose(() => {
      this.check.dispose();
    });
  }

  get files(): PlaygroundFiles {
    return this.state;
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

  private async obey(command: PanelCommand): Promise<void> {
    switch (command.type) {
      case 'loaded':
        this.post({ type: 'state', state: this.state });
        for (const message of this.shown.values()) this.post(message);
        break;
      case 'choose':
        this.state = { ...this.state, exportName: command.exportName };
        this.post({ type: 'state', state: this.state });
        this.check.change({ schema: { file: this.state.schema, part: command.exportName }, timeAsync: false });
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
