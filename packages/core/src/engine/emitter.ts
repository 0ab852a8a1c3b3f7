import { code, join, render, variable, variablesIn, type Code } from './code.js';
import { evaluate, type Factory } from './heat.js';
import { logged, runOf } from './log.js';
import type { Node } from './node.js';

/** Past this many statements, children get functions of their own: V8 does not optimise huge ones. */
const MOST_INLINE = 200;
/** A nested object with more fields gets one too. All that hold it share that, so there is far less code to warm up. */
const MOST_FIELDS = 10;

/** What generated code calls: a node, or a part. */
export type Runner = Pick<Node, 'run'>;

/** The function of a `Runner`. */
export type Compiled = Runner['run'];

/** Makers of generated functions, by their source. */
export type Factories = Map<string, Factory>;

/** The key that a union dispatches on, the value that it found there, and the code of its other branches. */
export type Tag = readonly [key: string, value: unknown, siblings?: Factories | undefined];

/** The variable `run`, as opposed to a method of that name. */
export const RUN = /(?<!\.)\brun\b/;

let serial = 0;

/**
 * Writes the body of one generated function, in which `run` is the current `Run`. So is `log`, but in a method that never
 * names `run`, it may be any `Log`.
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
  /** Whether it writes a whole method. */
  method = false;
  private readonly lines: Code[] = [];
  private readonly reporters: Code[] = [];
  private names = 0;
  /** Whether the code in hand is an attempt with a `run` of its own. */
  private apart = false;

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

  /** The function's own run, which is made if it has none yet. */
  get logAsRun(): Code {
    return this.method ? code`(log = ${runOf}(log))` : code`log`;
  }

  /** The number of issues so far, where they are reported. */
  get count(): Code {
    return this.method ? code`(log === undefined ? 0 : Array.isArray(log) ? log.length : log.count)` : code`log.count`;
  }

  /** Whether the function is so long that further nodes get their own. */
  get crowded(): boolean {
    return this.lines.length > MOST_INLINE;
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
    const report = code`${logged}(log, ${problem}, ${input}, [${join([...this.path, ...keys])}])`;
    const name = this.name();
    const variables = join([...new Set(variablesIn(report))]);
    this.reporters.push(code`function ${name}(log, ${variables}) { return ${report}; }\n`);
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
    const apart = this.crowded || (this.path.length > 0 && (node.fields?.length ?? 0) > MOST_FIELDS);
    const output = apart && !node.passive ? this.call(node, input) : node.emit(this, input);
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
    return this.enter(this.partOf(node, !this.build), input, !this.build);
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
  attempt(node: Node, input: Code, then: (output: Code) => Code, build = this.build): void {
    const { quiet, exit, apart, lines } = this;
    const label = this.name();
    const start = lines.push(code`${label}: {`);
    this.quiet = true;
    this.apart ||= !quiet;
    this.exit = code`break ${label}`;
    const output = this.node(node, input, build);
    Object.assign(this, { quiet, exit, apart });
    // Quiet code forgets the issues of its run, so it gets one of its own.
    const outer = !quiet && this.reads(RUN, start) && this.name();
    if (outer) lines[start - 1] = code`const ${outer} = run; ${label}: { const run = ${outer}.probe();`;
    this.line(code`${then(output)} }`);
  }

  /** Whether a node that cannot halt the run accepts the input, as a variable. */
  holds(node: Node, input: Code): Code {
    const held = this.local(false);
    this.attempt(node, input, () => code`${held} = true;`, false);
    return held;
  }

  /** Calls a function like `run`, does `after`, and deals with its failure. A run is made only if this is reached. */
  invoke(callee: Code, input: Code, after = code``): Code {
    return this.follow(callee, input, this.apart ? code`run` : this.logAsRun, this.count, false, after);
  }

  /** Calls a part, or with `verdict` a quiet one. Valid input gets here, so a method has its run from the start. */
  enter(part: Runner | Code, input: Code, verdict: boolean, after = code``): Code {
    return this.follow(code`${part}.run`, input, code`run`, code`run.count`, verdict, after);
  }

  private follow(callee: Code, input: Code, run: Code, count: Code, verdict: boolean, after: Code): Code {
    const mark = this.quiet ? 0 : this.local(count);
    const output = this.local(code`${callee}(${input}, ${run}, ${this.parent})`);
    const made = this.apart ? run : code`log`;
    const stop = this.quiet ? code`!${made}.reject()` : code`log.nest(${mark}, [${join(this.path)}])`;
    const failed = verdict ? code`!${output}` : code`${made}.count !== ${mark} && ${stop}`;
    this.line(code`${after} if (${failed}) ${this.exit};`);
    return verdict ? input : output;
  }

  /** Whether the statements so far may read a variable. */
  reads(name: RegExp, from = 0): boolean {
    return name.test(render(join(this.lines.slice(from)), []));
  }

  /** Turns the statements into a function, inside what `around` adds. */
  link(parameters: Code, around = (body: Code): Code => code`let log = run;\n${body}`): unknown {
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
