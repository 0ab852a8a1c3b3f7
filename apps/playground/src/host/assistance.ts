import * as vscode from 'vscode';
import type { About, Answer, Completions, Suggestion } from '../protocol.js';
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

function itemOf(suggestion: Suggestion, index: number, range: vscode.Range, quote: string): vscode.CompletionItem {
  const { role, label, before, after, required, goesOn, about } = suggestion;
  const isKey = role === 'key';
  const name = { label: withoutIcons(label || '""'), detail: isKey && !required ? '?' : '' };
  const item = new vscode.CompletionItem(
    isKey ? { ...name, description: withoutIcons(about.type) } : name,
    isKey ? vscode.CompletionItemKind.Property : vscode.CompletionItemKind.EnumMember,
  );
  item.range = range;
  item.filterText = quote + label;
  // The `!` puts these above the `$schema` key that VS Code offers in any JSON file.
  item.sortText = `!${required ? 0 : 1}${String(index).padStart(6, '0')}`;
  item.insertText = new vscode.SnippetString().appendText(before).appendTabstop(0).appendText(after);
  item.keepWhitespace = true;
  const documentation = explain(about);
  if (documentation.value) item.documentation = documentation;
  if (about.deprecated) item.tags = [vscode.CompletionItemTag.Deprecated];
  if (goesOn) item.command = { title: 'Suggest values', command: 'editor.action.triggerSuggest' };
  return item;
}

/** A file may have several schemas, and they may agree. */
function itemsOf(all: readonly Completions[], cursor: vscode.Position, offset: number): vscode.CompletionItem[] {
  if (!all[0]) return [];
  const { start, end, quote } = all[0];
  // The user may have typed on, so the offsets no longer hold in the document.
  const range = new vscode.Range(cursor.translate(0, start - offset), cursor.translate(0, end - offset));
  const distinct = new Map(all.flatMap(({ suggestions }) => suggestions).map((one) => [one.before, one]));
  return [...distinct.values()].map((suggestion, index) => itemOf(suggestion, index, range, quote));
}

/** Completion and hover, in every file that is being checked. */
export function assistTyping(checks: ReadonlySet<LiveCheck>): vscode.Disposable {
  async function ask<Type extends 'completions' | 'hover'>(
    type: Type,
    document: vscode.TextDocument,
    offset: number,
  ): Promise<NonNullable<Answer[Type]>[]> {
    const question = { type, offset };
    const asked = [...checks].filter((check) => check.isAbout(document)).map((check) => check.ask(question, document));
    return (await Promise.all(asked)).map((answer) => answer?.[type]).filter((part) => part !== undefined);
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
    return itemsOf(await ask('completions', document, offset), position, offset);
  };

  const provideHover = async (
    document: vscode.TextDocument,
    position: vscode.Position,
  ): Promise<vscode.Hover | undefined> => {
    const hovers = await ask('hover', document, document.offsetAt(position));
    const parts = hovers.map(({ name, about }) => explain(about, name ? `${name}: ${about.type}` : about.type));
    const distinct = new Map(parts.map((part) => [part.value, part]));
    return hovers[0] && new vscode.Hover([...distinct.values()], rangeOf(hovers[0], document));
  };

  return vscode.Disposable.from(
    vscode.languages.registerCompletionItemProvider(DATA_FILES, { provideCompletionItems }, '"', "'", ' ', '.'),
    vscode.languages.registerHoverProvider(DATA_FILES, { provideHover }),
  );
}
