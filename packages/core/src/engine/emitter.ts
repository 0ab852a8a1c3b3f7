import { code, join, render, variable, variablesIn, type Code } from './code.js';
import { evaluate } from './heat.js';
import type { Node } from './node.js';
import { Run } from './run.js';

/** Past this many statements, children get functions of their own: V8 does not optimise huge ones. */
const MOST_INLINE = 200;

/** What generated code calls: a node, or a part. */
export type Runner = Pick<Node, 'run'>;

/** The function of a `Runner`. */
export type Compiled = Runner['run'];

/** Makers of generated functions, by their source. */
export type Factories = Map<string, (...constants: unknown[]) => unknown>;

/** The key that a union dispatches on, the value that it found there, and the code of its other branches. */
export type Tag = readonly [key: string, value: unknown, siblings?: Factories | undefined];

let serial = 0;

/**
 * Writes the body of one generated function, in which `run` is the current `Run`. So is `log`, which reports go to,
 * except in a method that has no other need of a run: there the first report makes one.
 */
export class Emitter {
  /** Whether the output of the node in hand is used. If not, `emit` may return anything. */
  build: boolean;
  /** The path of the value in hand, from the function's input. */
  path: unknown[] = [];
  /** The input that encloses the value in hand. */
  parent: Code = variable('parent');
  /** What the caller has found out: that this variable is an object, with this value at this key. */
  tagged: readonly [input: Code, ...Tag] | undefined = undefined;
  private readonly lines: Code[] = [];
  private readonly reporters: Code[] = [];
  private names = 0;

  constructor(
    /** Whether only a verdict is wanted, so that the first failure leaves the function. */
    public quiet: boolean,
    /** The statement that leaves the function. */
    public exit: Code,
    /** Gives a node a function of its own. */
    readonly partOf: (node: Node, quiet?: boolean) => Runner,
  ) {
    this.build = !quiet;
  }

  line(statement: Code): void {
    this.lines.push(statement);
  }

  /** A fresh name. */
  name(): Code {
    return variable(`v${this.names++}`);
  }

  /** Declares a variable. */
  local(value: unknown): Code {
    const name = this.name();
    this.line(code`let ${name} = ${value};`);
    return name;
  }

  /** Writes `head { body }`. */
  block(head: Code, body: () => void): void {
    this.line(code`${head} {`);
    body();
    this.line(code`}`);
  }

  /** The statement that reports a problem, which is an expression, at the value in hand or below it. */
  fail(problem: Code, input: Code, ...keys: unknown[]): Code {
    if (this.quiet) return code`${this.exit};`;
    // Reporting from a function of its own keeps this one small enough for V8 to inline.
    const report = code`run.add(${problem}, ${input}, [${join([...this.path, ...keys])}])`;
    const name = this.name();
    const variables = join([...new Set(variablesIn(report))]);
    this.reporters.push(code`function ${name}(run = new ${Run}(), ${variables}) { ${report}; return run; }\n`);
    return code`if ((log = ${name}(log, ${variables})).full) ${this.exit};`;
  }

  /** Reports a problem unless the test holds, and writes `then` for when it does. */
  check(test: Code, problem: Code, input: Code, then?: () => void): void {
    this.line(code`if (!(${test})) { ${this.fail(problem, input)} }`);
    if (this.quiet) then?.();
    else if (then) this.block(code`else`, then);
  }

  /** Writes a node for the value in hand. */
  node(node: Node, input: Code, build = this.build): Code {
    const outer = this.build;
    this.build = build;
    const output = this.lines.length > MOST_INLINE && !node.passive ? this.call(node, input) : node.emit(this, input);
    this.build = outer;
    return output;
  }

  /** Writes a node for a part of the value in hand. */
  child(node: Node, input: Code, key: unknown, parent: Code): Code {
    const outer = this.parent;
    this.parent = parent;
    this.path.push(key);
    const output = this.node(node, input);
    this.path.pop();
    this.parent = outer;
    return output;
  }

  /** Calls the node's own generated function. */
  call(node: Node, input: Code): Code {
    return this.invoke(code`${this.partOf(node, !this.build)}.run`, input, !this.build);
  }

  /** Calls the node's `run`, with its children compiled. */
  delegate(node: Node, input: Code): Code {
    const withParts = node.map((child) => {
      const part = this.partOf(child);
      const run: Compiled = (value, state, parent) => part.run(value, state, parent);
      return Object.create(child, { run: { value: run } }) as Node;
    });
    return this.invoke(code`${withParts}.run`, input);
  }

  /** Tries a node that cannot halt the run, reporting nothing, and writes `then` for when it passes. */
  attempt(node: Node, input: Code, then: (output: Code) => Code): void {
    const { quiet, exit, lines } = this;
    const label = this.name();
    const start = lines.push(code`${label}: {`);
    this.quiet = true;
    this.exit = code`break ${label}`;
    const output = this.node(node, input);
    this.quiet = quiet;
    this.exit = exit;
    // Quiet code forgets the issues of its run, so it gets one of its own.
    const outer = !quiet && this.usesRun(start) && this.name();
    if (outer) lines[start - 1] = code`const ${outer} = run; ${label}: { const run = ${outer}.probe();`;
    this.line(code`${then(output)} }`);
  }

  /** Calls a function like `run`, or with `verdict` a quiet one, does `after`, and deals with its failure. */
  invoke(callee: Code, input: Code, verdict = false, after = code``): Code {
    const mark = this.quiet ? 0 : this.local(code`run.count`);
    const output = this.local(code`${callee}(${input}, run, ${this.parent})`);
    const stop = this.quiet ? code`!run.reject()` : code`run.nest(${mark}, [${join(this.path)}])`;
    this.line(code`${after} if (${verdict ? code`!${output}` : code`run.count !== ${mark} && ${stop}`}) ${this.exit};`);
    return verdict ? input : output;
  }

  /** Whether the statements so far may read `run`. */
  usesRun(from = 0): boolean {
    return /\brun\b/.test(render(join(this.lines.slice(from)), []));
  }

  /** Turns the statements into a function, inside what `around` adds. */
  link(parameters: Code, around = (body: Code): Code => (this.quiet ? body : code`let log = run;\n${body}`)): unknown {
    const constants: unknown[] = [];
    const siblings = this.tagged?.[3];
    // The number keeps V8 from sharing type feedback between functions with the same text. Siblings are meant to.
    const name = variable(`kit${siblings ? 0 : serial++}`);
    const main = code`function ${name}(${parameters}) {\n${around(join(this.lines, code`\n`))}\n};\n`;
    const source = render(join([main, ...this.reporters], code``), constants);
    const factory = siblings?.get(source) ?? evaluate(constants.map((_, index) => `c${index}`).join(), source);
    siblings?.set(source, factory);
    return factory(...constants);
  }
}
