import { randomBytes } from 'node:crypto';
import * as vscode from 'vscode';

function html(webview: vscode.Webview, folder: vscode.Uri): string {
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

/** Loads the results page into a panel. */
export function loadPage(webview: vscode.Webview, extension: vscode.Uri): void {
  const folder = vscode.Uri.joinPath(extension, 'panel');
  webview.options = { enableScripts: true, localResourceRoots: [folder] };
  webview.html = html(webview, folder);
}
