import * as vscode from 'vscode';
import type { About, Answer, Completions, Fix, Question, Suggestion } from '../protocol.js';
import type { LiveCheck } from './live-check.js';
import { rangeOf } from './places.js';
import { asMarkdown, withoutIcons } from './plain-text.js';

/** By name, since VS Code has no language for TOML. */
const DATA_FILES = {
  scheme: 'file',
  pattern: '**/*.{json,jsonc,json5,jsonl,ndjson,geojson,webmanifest,code-workspace,yaml,yml,toml}',
};

function explain(about: About, heading?: string): vscode.MarkdownString {
  const paragraphs = [
    about.deprecated && '**Deprecated**',
    about.description && asMarkdown(about.description),
    about.limits && `**Limits:** ${asMarkdown(about.limits)}`,
    about.default && `**Default:** ${asMarkdown(about.default)}`,
  ];
  const markdown = new vscode.MarkdownString();
  // A heading is one line that never starts with a backtick, so it cannot end its block.
  if (heading) markdown.appendCodeblock(heading, 'typescript');
  return markdown.appendMarkdown(paragraphs.filter(Boolean).join('\n\n'));
}

function itemOf(suggestion: Suggestion, index: number, quote: string): vscode.CompletionItem {
  const { role, label, before, after, required, goesOn, about } = suggestion;
  const isKey = role === 'key';
  const name = { label: withoutIcons(label || '""'), detail: isKey && !required ? '?' : '' };
  const item = new vscode.CompletionItem(
    isKey ? { ...name, description: withoutIcons(about.type) } : name,
    isKey ? vscode.CompletionItemKind.Property : vscode.CompletionItemKind.EnumMember,
  );
  item.filterText = quote + label;
  // The `!` puts these above the `$schema` key that VS Code offers in any JSON file.
  item.sortText = `!${required ? 0 : 1}${String(index).padStart(6, '0')}`;
  item.insertText = new vscode.SnippetString().appendText(before).appendTabstop(0).appendText(after);
  item.keepWhitespace = true;
  const documentation = explain(about);
  if (documentation.value) item.documentation = documentation;
  if (about.deprecated) item.tags = [vscode.CompletionItemTag.Deprecated];
  if (goesOn) item.command = { title: 'Suggest', command: 'editor.action.triggerSuggest' };
  return item;
}

/** A file may have several schemas, and they may agree. */
function itemsOf(
  all: readonly Completions[],
  document: vscode.TextDocument,
  cursor: vscode.Position,
  offset: number,
): vscode.CompletionItem[] {
  if (!all[0]) return [];
  const { start, quote } = all[0];
  // The user may have typed on, so offsets past the cursor no longer hold in the document.
  const upTo = (end: number): vscode.Range =>
    new vscode.Range(cursor.translate(0, start - offset), cursor.translate(0, end - offset));
  const distinct = new Map(all.flatMap(({ suggestions }) => suggestions).map((one) => [one.before, one]));
  return [...distinct.values()].map((suggestion, index) => {
    const { end, wordEnd = end, earlier } = suggestion;
    const item = itemOf(suggestion, index, quote);
    item.range = { inserting: upTo(end), replacing: upTo(wordEnd) };
    if (earlier) item.additionalTextEdits = [vscode.TextEdit.replace(rangeOf(earlier, document), earlier.text)];
    return item;
  });
}

function actionOf(fix: Fix, document: vscode.TextDocument, shown: readonly vscode.Diagnostic[]): vscode.CodeAction {
  const action = new vscode.CodeAction(withoutIcons(fix.title), vscode.CodeActionKind.QuickFix);
  action.diagnostics = shown.filter(
    ({ code, range }) => code === fix.code && document.offsetAt(range.start) === fix.start,
  );
  action.isPreferred = true;
  action.edit = new vscode.WorkspaceEdit();
  for (const edit of fix.edits) action.edit.replace(document.uri, rangeOf(edit, document), edit.text);
  return action;
}

/** Completion, hover and quick fixes, in every file that is being checked. */
export function assistTyping(checks: ReadonlySet<LiveCheck>): vscode.Disposable {
  async function ask<Type extends 'completions' | 'hover' | 'fixes'>(
    document: vscode.TextDocument,
    question: Question & { readonly type: Type },
  ): Promise<NonNullable<Answer[Type]>[]> {
    const asked = [...checks].filter((check) => check.isAbout(document)).map((check) => check.ask(question, document));
    return (await Promise.all(asked)).map((answer) => answer?.[question.type]).filter((part) => part !== undefined);
  }

  const provideCompletionItems = async (
    document: vscode.TextDocument,
    position: vscode.Position,
    _token: unknown,
    { triggerCharacter }: vscode.CompletionContext,
  ): Promise<vscode.CompletionItem[]> => {
    const typed = document.lineAt(position).text.slice(0, position.character);
    if (triggerCharacter === ' ' && !/[:=-] $/.test(typed)) return [];
    const offset = document.offsetAt(position);
    return itemsOf(await ask<'completions'>(document, { type: 'completions', offset }), document, position, offset);
  };

  const provideHover = async (
    document: vscode.TextDocument,
    position: vscode.Position,
  ): Promise<vscode.Hover | undefined> => {
    const hovers = await ask<'hover'>(document, { type: 'hover', offset: document.offsetAt(position) });
    const parts = hovers.map(({ name, about }) => explain(about, name ? `${name}: ${about.type}` : about.type));
    const distinct = new Map(parts.map((part) => [part.value, part]));
    return hovers[0] && new vscode.Hover([...distinct.values()], rangeOf(hovers[0], document));
  };

  const provideCodeActions = async (
    document: vscode.TextDocument,
    range: vscode.Range,
    { diagnostics }: vscode.CodeActionContext,
  ): Promise<vscode.CodeAction[]> => {
    const own = diagnostics.filter(({ source }) => source === 'Kit');
    if (own.length === 0) return [];
    const { version } = document;
    const span = { start: document.offsetAt(range.start), end: document.offsetAt(range.end) };
    const fixes = (await ask<'fixes'>(document, { type: 'fixes', span })).flat();
    if (document.version !== version) return [];
    const distinct = new Map(fixes.map((fix) => [JSON.stringify(fix.edits), fix]));
    return [...distinct.values()].map((fix) => actionOf(fix, document, own));
  };

  return vscode.Disposable.from(
    vscode.languages.registerCodeActionsProvider(
      { scheme: 'file' },
      { provideCodeActions },
      { providedCodeActionKinds: [vscode.CodeActionKind.QuickFix] },
    ),
    vscode.languages.registerCompletionItemProvider(DATA_FILES, { provideCompletionItems }, '"', "'", ' ', '.'),
    vscode.languages.registerHoverProvider(DATA_FILES, { provideHover }),
  );
}
