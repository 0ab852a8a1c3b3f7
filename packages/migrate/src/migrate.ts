import { resolve } from 'node:path';
import ts from 'typescript';
import { Names } from './read/names.js';
import { Project } from './read/project.js';
import { Reader } from './read/reader.js';
import { rewriteFile } from './rewrite/file.js';
import { Scope, type Pass } from './rewrite/scope.js';
import { syntaxErrorIn } from './text/syntax.js';
import { newTypeErrors } from './type-errors.js';

/** A file and its new text. */
export interface Change {
  readonly file: string;
  readonly before: string;
  readonly after: string;
}

/** A place that a person should look at. */
export interface Note {
  readonly file: string;
  /** In the new text, from 1. */
  readonly line: number;
  readonly column: number;
  readonly reason: string;
  /** Only unusual input, such as `Infinity` or an emoji, meets the difference. */
  readonly rare: boolean;
}

export interface Migration {
  readonly changes: Change[];
  readonly notes: Note[];
  /** Kit's packages that the new text imports, and that the project has not installed. */
  readonly missing: string[];
  /** Kit's types were not found, so new type errors are not among the notes. */
  readonly unchecked: boolean;
}

/** Rewrites every file, again and again while more calls turn out to stay zod. */
function rewriteAll(program: ts.Program, files: ReadonlySet<ts.SourceFile>): Scope[] {
  const names = new Names(program.getTypeChecker());
  const kept: Pass['kept'] = new Map();
  for (;;) {
    const count = kept.size;
    const pass: Pass = { reader: new Reader(names, files, new Set(kept.keys())), kept, seen: new Set() };
    const scopes = [...files].map((file) => new Scope(file, pass));
    scopes.forEach(rewriteFile);
    if (kept.size === count) return scopes;
  }
}

/**
 * Rewrites zod code to Kit's fluent flavour. It takes each file's text by its path, and writes nothing. Kit's types are looked for from
 * the file `home` if the project has none.
 */
export function migrate(given: ReadonlyMap<string, string>, home?: string): Migration {
  const texts = new Map([...given].map(([file, text]) => [resolve(file).replaceAll('\\', '/'), text]));
  const project = new Project(texts, home);
  const program = project.program();
  const [changes, notes, missing]: [Change[], Note[], Set<string>] = [[], [], new Set()];
  const lines = new Map<string, ts.SourceMapSource>();
  const note = (file: string, position: number, reason: string, rare = false): void => {
    if (!lines.has(file)) lines.set(file, ts.createSourceMapSource(file, program.getSourceFile(file)!.text));
    const { line, character } = lines.get(file)!.getLineAndCharacterOfPosition(position);
    notes.push({ file, line: line + 1, column: character + 1, reason, rare });
  };

  const files = [...texts.keys()].flatMap((name) => {
    const file = program.getSourceFile(name);
    const error = file && syntaxErrorIn(file);
    if (error)
      note(
        name,
        error.start ?? 0,
        `left as it is, since it does not parse: ${ts.flattenDiagnosticMessageText(error.messageText, ' ')}`,
      );
    return file && !error ? file : [];
  });

  const edited = new Map<string, Scope['edits']>();
  for (const { file, edits, imports, findings, pass } of rewriteAll(program, new Set(files))) {
    const name = file.fileName;
    if (!edits.isEmpty) imports.write(edits);
    const after = String(edits);
    if (after !== file.text && syntaxErrorIn(ts.createSourceFile(name, after, ts.ScriptTarget.Latest))) {
      note(name, 0, 'left as it is, since its new text would not parse. Please report this');
      continue;
    }
    if (after !== file.text) {
      changes.push({ file: name, before: file.text, after });
      edited.set(name, edits);
      lines.set(name, ts.createSourceMapSource(name, after));
      for (const module of imports.modules) if (!project.resolve(module, name).resolvedModule) missing.add(module);
    }
    for (const { node, reason, when } of findings)
      if (when === undefined || when === 'rare' || pass.seen.has(when))
        note(name, edits.positionOf(node.getStart()), reason, when === 'rare');
  }
  const unchecked = changes.some(({ file }) => !project.locate('@kit/fluent', file).resolvedModule);
  if (edited.size && !unchecked)
    for (const { file, position, message } of newTypeErrors(project, program, edited))
      note(file, position, `new type error: ${message}`);

  const distinct = new Map(notes.map((each) => [`${each.file}\0${each.line}\0${each.reason}`, each]));
  const sorted = [...distinct.values()].sort(
    (a, b) => a.file.localeCompare(b.file, 'en') || a.line - b.line || a.column - b.column,
  );
  return { changes, notes: sorted, missing: [...missing].sort(), unchecked };
}
