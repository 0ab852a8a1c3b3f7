// What a new playground may be made from: an example, a JSON Schema file, or data.
import { readFile } from 'node:fs/promises';
import { basename, extname } from 'node:path';
import * as vscode from 'vscode';
import type { Answer } from '../protocol.js';
import { editorTexts } from './editor-texts.js';
import { GALLERY } from './gallery.js';
import type { Services } from './live-check.js';
import { DATA_EXTENSIONS, playgroundOf, SCHEMA_SUFFIX, type NewPlayground } from './playground-files.js';
import { withoutLinks } from './plain-text.js';

const FROM_JSON_SCHEMA = { label: 'From a JSON Schema file…', detail: 'Its source as a Kit schema, with sample data' };

/** A file's name up to its first dot. */
function stemOf(file: string): string {
  return /[^.]+/.exec(basename(file))?.[0] ?? 'untitled';
}

/** The answer to a question for source, or else an error that says why there is none. */
export async function sourceFrom(asked: Promise<Answer | undefined>): Promise<Answer & { source: string }> {
  const options = { location: vscode.ProgressLocation.Window, title: 'Kit: writing the schema' };
  const answer = await vscode.window.withProgress(options, () => asked);
  if (answer?.source === undefined)
    throw new Error(
      withoutLinks(`No playground was made. ${answer?.failure?.message ?? 'The schema changed meanwhile.'}`),
    );
  return { ...answer, source: answer.source };
}

async function fromExample(name: string, { context }: Services): Promise<NewPlayground> {
  const { schema, data } = playgroundOf(context.asAbsolutePath(`gallery/${name}${SCHEMA_SUFFIX}`))!;
  const extension = extname(data).slice(1);
  return { name, schema: await readFile(schema, 'utf8'), data: await readFile(data, 'utf8'), extension };
}

async function fromJsonSchema({ runners }: Services): Promise<NewPlayground | undefined> {
  const active = vscode.window.activeTextEditor?.document.uri;
  const chosen = await vscode.window.showOpenDialog({
    title: 'Choose a JSON Schema',
    filters: { 'JSON Schema': ['json', 'jsonc', 'json5', 'yaml', 'yml'] },
    ...(active?.scheme === 'file' && { defaultUri: active }),
  });
  const file = chosen?.[0]?.fsPath;
  if (file === undefined) return undefined;
  const request = {
    schema: { file },
    data: { file: `${file}.sample.json`, text: '' },
    texts: editorTexts(),
    playground: false,
  };
  const { source, sample = '{}\n' } = await sourceFrom(runners.askOnce(request, { type: 'fromJsonSchema' }));
  return { name: stemOf(file), schema: source, data: sample, extension: 'json' };
}

/** The example of this name, or else whatever the user picks. */
export async function chooseStart(exampleName: unknown, services: Services): Promise<NewPlayground | undefined> {
  const picked =
    GALLERY.find(({ name }) => name === exampleName) ??
    (await vscode.window.showQuickPick([...GALLERY, FROM_JSON_SCHEMA], {
      placeHolder: 'Choose an example to start from, or a JSON Schema file',
      matchOnDetail: true,
    }));
  if (!picked) return undefined;
  return 'name' in picked ? fromExample(picked.name, services) : fromJsonSchema(services);
}

/** A copy of a data file, saved or not, and a schema that fits it. */
export async function fromData(
  document: vscode.TextDocument | undefined,
  { runners }: Services,
): Promise<NewPlayground> {
  const own = extname(document?.fileName ?? '')
    .slice(1)
    .toLowerCase();
  const extension = [own, document?.languageId].find((name) => name !== undefined && DATA_EXTENSIONS.includes(name));
  if (!document || !extension) throw new Error('Open a JSON, YAML or TOML file first.');
  const name = stemOf(document.fileName);
  const data = { file: `${name}.${extension}`, text: document.getText() };
  const request = { schema: { file: data.file }, data, texts: {}, playground: false };
  const { source } = await sourceFrom(runners.askOnce(request, { type: 'fromData' }));
  return { name, schema: source, data: data.text, extension };
}
