import ts from 'typescript';
import type { Names } from '../read/names.js';
import type { Reader } from '../read/reader.js';
import { Edits } from '../text/edits.js';
import { Imports, type Export } from '../text/imports.js';
import { breakBefore, isMethodCall, isReference, isScript, type MethodCall } from '../text/syntax.js';

/** Thrown for a call that has no spelling in Kit, which then stays zod. */
export class Unmovable extends Error {}

/** Some schema is still zod's, some call awaits a schema, or some schema of zod 4's has a default. */
type Seen = 'mixed' | 'async' | 'default';

export interface Finding {
  readonly node: ts.Node;
  readonly reason: string;
  /** `rare`: only unusual input meets it. Otherwise it matters only if the pass has seen this. */
  readonly when?: 'rare' | Seen | undefined;
}

/** What the files of one pass share. */
export interface Pass {
  readonly reader: Reader;
  /** The calls that stay zod, each with its reason if it is to be listed. A pass that adds to it is run again. */
  readonly kept: Map<ts.Node, string | undefined>;
  readonly seen: Set<Seen>;
}

/** The rewriting of one file. */
export class Scope {
  readonly edits: Edits;
  readonly imports: Imports;
  readonly reader: Reader;
  readonly names: Names;
  readonly findings: Finding[] = [];
  readonly isScript: boolean;
  /** The name of the function that gives a result in zod's form, once the file needs it. */
  adapter: string | undefined;
  /** Likewise for the one that stands for `instanceof ZodType`. */
  guard: string | undefined;

  constructor(
    readonly file: ts.SourceFile,
    readonly pass: Pass,
  ) {
    this.reader = pass.reader;
    this.names = pass.reader.names;
    this.edits = new Edits(file);
    this.imports = new Imports(file, this.names.checker, (name) => this.names.zodOf(name) !== undefined);
    this.isScript = isScript(file);
  }

  /** The name of the fluent flavour. Reading it imports that. */
  get k(): string {
    return this.imports.fluent();
  }

  /** The same, where only a type needs it. */
  get kForType(): string {
    return this.imports.fluent(!this.isScript);
  }

  /** The name of one of core's types. JavaScript names it in a comment, and cannot import it. */
  type(name: Export): string {
    return this.isScript ? `import(${this.quote('@kit/core')}).${name}` : this.imports.named(name, true);
  }

  list(node: ts.Node, reason: string, when?: Finding['when']): void {
    this.findings.push({ node: isMethodCall(node) ? node.expression.name : node, reason, when });
  }

  quote(text: string): string {
    const quoted = JSON.stringify(text);
    return this.imports.quote === '"'
      ? quoted
      : `'${quoted.slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
  }

  quoteAll(keys: readonly string[]): string {
    return `[${keys.map((key) => this.quote(key)).join(', ')}]`;
  }

  /** Adds a declaration at the end of the file. */
  declare(lines: readonly string[]): void {
    const { text } = this.file;
    this.edits.insert(text.length, [...(text.endsWith('\n') ? [] : ['']), '', ...lines, ''].join(this.imports.newline));
  }

  /** Gives a method, or a function of zod's, another name. */
  rename(call: ts.CallExpression, name: string): void {
    const isStep = isMethodCall(call) && this.reader.valueOf(call.expression)?.is !== 'zod';
    if (isStep) {
      if (call.expression.name.text !== name) this.edits.replace(call.expression.name, name);
    } else if (isMethodCall(call) && breakBefore(this.file, call.expression.name.getStart() - 1)) {
      // The chain starts with `z` alone on its line.
      const lead = breakBefore(this.file, call.expression.name.getStart() - 1);
      this.edits.replace(call.expression, `${this.k}${lead}.${name.replaceAll(').', `)${lead}.`)}`);
    } else {
      this.edits.replace(call.expression, `${this.k}.${name}`);
    }
  }

  /** Adds steps after a call, each on a line of its own if the call is. */
  append(call: ts.CallExpression, ...steps: string[]): void {
    const lead = isMethodCall(call) ? breakBefore(this.file, call.expression.name.getStart() - 1) : '';
    this.edits.wrap(call, '', steps.map((step) => `${lead}.${step}`).join(''));
  }

  /** Replaces a call in an optional chain by a use of `subject`, which is read once and may be absent. */
  replaceIfPresent(call: ts.CallExpression, subject: ts.Expression, use: (text: string) => string): void {
    const [text, { parent }] = [this.edits.textOf(subject), call];
    this.edits.replace(
      call,
      isReference(subject) ? `(${text} && ${use(text)})` : `((given) => given && ${use('given')})(${text})`,
    );
    // What follows was skipped along with the call.
    if (
      ts.isOptionalChain(parent) &&
      parent.expression === call &&
      !ts.isNonNullChain(parent) &&
      !parent.questionDotToken
    )
      this.edits.insert(parent.getChildAt(1).getStart(), ts.isPropertyAccessExpression(parent) ? '?' : '?.');
  }

  /** Takes a step out of its chain. */
  drop(call: MethodCall): void {
    this.edits.splice(call.expression.expression.end, call.end, '');
  }

  /** Replaces the arguments from this index on. */
  setArguments(call: ts.CallExpression, text: string, index = 0): void {
    const previous = call.arguments[Math.min(index, call.arguments.length) - 1];
    this.edits.splice(previous?.end ?? call.arguments.pos, call.end, `${previous && text ? ', ' : ''}${text})`);
  }
}
