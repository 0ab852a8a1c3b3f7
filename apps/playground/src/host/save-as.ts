import { existsSync } from 'node:fs';
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { reasonOf } from '@kit/project';
import * as vscode from 'vscode';
import { editorTexts } from './editor-texts.js';
import { renamed, shadowing, type PlaygroundFiles } from './playground-files.js';
import { withoutLinks } from './plain-text.js';

/** The text of a file as the user sees it, or would on opening it. */
async function textOf(file: string): Promise<string> {
  return editorTexts()[file] ?? new TextDecoder().decode(await vscode.workspace.fs.readFile(vscode.Uri.file(file)));
}

/** An open document is written through the editor, which would otherwise go on showing its own text. */
async function write(file: string, text: string): Promise<void> {
  const document = vscode.workspace.textDocuments.find(({ uri }) => uri.scheme === 'file' && uri.fsPath === file);
  if (!document || !existsSync(file)) return writeFile(file, text);
  const edit = new vscode.WorkspaceEdit();
  edit.replace(document.uri, new vscode.Range(0, 0, document.lineCount, 0), text);
  const isWritten = (await vscode.workspace.applyEdit(edit)) && ((await document.save()) || !document.isDirty);
  if (!isWritten) throw new Error('the editor could not write it');
}

/** Whether the user agrees to lose these files, if there are any. */
async function mayLose(replaced: readonly string[], deleted: readonly string[]): Promise<boolean> {
  const [replace = '', remove = ''] = [replaced, deleted].map((files) =>
    files.map((file) => basename(file)).join(' and '),
  );
  if (!replace && !remove) return true;
  const [question, answer] = !remove
    ? [`Replace ${replace}?`, 'Replace']
    : replace
      ? [`Replace ${replace}, and delete ${remove}?`, 'Replace and Delete']
      : [`Delete ${remove}?`, 'Delete'];
  const detail = remove && 'The older data would open in place of what you save. Deleting it cannot be undone.';
  return (await vscode.window.showWarningMessage(withoutLinks(question), { modal: true, detail }, answer)) === answer;
}

/** Writes a playground, with its unsaved text, to a place of the user's choice. Gives nothing if they decline. */
export async function saveAs(files: PlaygroundFiles): Promise<PlaygroundFiles | undefined> {
  const folder = vscode.workspace.workspaceFolders?.[0]?.uri.fsPath ?? homedir();
  const defaultUri = vscode.Uri.file(join(folder, basename(files.schema)));
  const chosen = await vscode.window.showSaveDialog({ defaultUri, title: 'Save Playground As' });
  if (!chosen) return undefined;
  const copy = renamed(files, chosen.fsPath);
  const old = copy.data === files.data ? [] : shadowing(copy);
  // The dialog has asked only about replacing the file that was named in it.
  const taken = [copy.schema, copy.data].filter((file) => file !== chosen.fsPath && existsSync(file));
  if (!(await mayLose(taken, old))) return undefined;
  try {
    const [schema, data] = [await textOf(files.schema), await textOf(files.data)];
    await mkdir(dirname(copy.schema), { recursive: true });
    await write(copy.schema, schema);
    await write(copy.data, data);
    for (const file of old) await rm(file);
  } catch (cause) {
    throw new Error(`The playground could not be saved in ${dirname(copy.schema)}: ${reasonOf(cause)}.`, { cause });
  }
  return copy;
}
