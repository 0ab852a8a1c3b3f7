import {
  code,
  constantName,
  helper,
  join,
  render,
  variable,
  variablesIn,
  type Code,
  type Constant,
  type Hole,
} from './code.js';
import type { Facts } from './facts.js';
import { evaluate, type Factory } from './heat.js';
import { logged, runOf } from './log.js';
import type { Run } from './run.js';

/** Past this many statements, children get functions of their own: V8 does not optimise huge ones. */
const MOST_INLINE = 200;
/** A nested object with more fields gets one too. All that hold it share that, so there is far less code to warm up. */
const MOST_FIELDS = 10;

/** What generated code calls: a node, or a part. */
export interface Runner {
  run(input: unknown, run: Run, parent: unknown): unknown;
}

/** What the emitter needs of a node. */
export interface Emittable extends Runner, Pick<Facts<unknown>, 'fields' | 'passive'> {
  /** A node of the lean build has none. */
  emit?(emitter: Emitter, input: Code): Code;
}

/**
 * What a generated function is for:
 * - `verdict`: whether the input passes.
 * - `result`: all issues, and the output unless the run has an issue anywhere.
 * - `issues`: all issues, and the output in any case, since a check or a callback will read it.
 */
export type Goal = 'verdict' | 'result' | 'issues';

/** What the code in hand is for. `output` is `verdict` with the output; in both, the first failure runs `exit`. */
export interface Mode {
  readonly goal: Goal | 'output';
  readonly exit: Code;
}

/** The function that an emitter writes. */
export interface Target {
  /** Gives a node a function of its own. */
  readonly partOf: (node: Emittable, goal?: Goal) => Runner;
  /** The node that the whole function is for. */
  readonly node?: Emittable;
  /** Whether it is a whole method, whose `log` may be any `Log`. In any other function, `log` is `run`. */
  readonly isMethod?: boolean;
  /** Whether a method's run must know the input, since a callback may ask for it. */
  readonly calls?: boolean;
  /** What the caller has found out: that this variable is an object, with this value at this key. */
  readonly tagged?: readonly [input: Code, ...Tag] | undefined;
}

/** The function of a `Runner`. */
export type Compiled = Runner['run'];

/** Makers of generated functions, by their source. */
export type Factories = Map<string, Factory>;

/** The key that a union dispatches on, the value that it found there, and the code of its other branches. */
export type Tag = readonly [key: string, value: unknown, siblings?: Factories | undefined];

let serial = 0;

/** Writes the body of one generated function. */
export class Emitter {
  /** The path of the value in hand, from the function's input. */
  readonly path: Hole[] = [];
  /** The input that encloses the value in hand. */
  parent: Code = variable('parent');
  /** How often the code has named these variables. A method declares only those that it needs. */
  readonly uses = { run: 0, log: 0 };
  /** Whether the function already holds its own node a second time. */
  unrolled = false;
  private readonly lines: Code[] = [];
  private readonly reporters: Code[] = [];
  private names = 0;

  constructor(
    private mode: Mode,
    readonly target: Target,
  ) {}

  /** Whether nobody wants the issues. */
  get quiet(): boolean {
    return this.mode.goal === 'verdict' || this.mode.goal === 'output';
  }

  /** The goal of a function that can take over the value in hand. */
  get goal(): Goal {
    const { goal } = this.mode;
    return goal === 'output' ? 'result' : goal;
  }

  /** Whether the output of the node in hand is used. If not, `emit` may return anything. */
  get build(): boolean {
    return this.mode.goal !== 'verdict';
  }

  /** The statement that gives up. */
  get exit(): Code {
    return this.mode.exit;
  }

  /** The current `Run`. */
  get run(): Code {
    this.uses.run++;
    return code`run`;
  }

  /** The issues so far. */
  get log(): Code {
    this.uses.log++;
    return code`log`;
  }

  /** The function of a node, which all its callers share. */
  partOf(node: Emittable, goal?: Goal): Runner {
    return this.target.partOf(node, goal);
  }

  /** The function's own run, which is made if it has none yet. */
  get logAsRun(): Code {
    if (!this.target.isMethod) return this.log;
    const made = code`(log = ${helper({ runOf })}(${this.log}))`;
    return this.target.calls ? code`(${made}.input = input, log)` : made;
  }

  /** The input of the whole call. */
  get root(): Code {
    return this.target.isMethod ? variable('input') : code`${this.log}.root.input`;
  }

  /** The number of issues so far, where they are reported. */
  get count(): Code {
    const { log } = this;
    return this.target.isMethod
      ? code`(${log} === undefined ? 0 : Array.isArray(${log}) ? ${log}.length : ${log}.count)`
      : code`${log}.count`;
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
  local(value: Hole): Code {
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

  /** Writes statements that only build the output. They are skipped once nobody will see it. */
  building(statements: Code): void {
    if (this.mode.goal === 'result') this.line(code`if (${this.log} === undefined || log.builds) { ${statements} }`);
    else if (this.build) this.line(statements);
  }

  /** The statement that reports a problem, which is an expression, at the value in hand or below it. */
  fail(problem: Code, input: Code, ...keys: Hole[]): Code {
    if (this.quiet) return code`${this.exit};`;
    // Reporting from a function of its own keeps this one small enough for V8 to inline.
    const report = code`${helper({ logged })}(${this.log}, ${problem}, ${input}, [${join([...this.path, ...keys])}])`;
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

  /** Writes a node right here, however long the function is. */
  inPlace(node: Emittable, input: Code): Code {
    return node.emit ? node.emit(this, input) : this.invoke(code`${node}.run`, input);
  }

  /** Writes a node for the value in hand. `isRead` says that its output is for more than the output of the whole. */
  node(node: Emittable, input: Code, isRead = false): Code {
    const outer = this.mode;
    if (isRead) this.mode = { ...outer, goal: this.quiet ? 'output' : 'issues' };
    const apart = this.crowded || (this.path.length > 0 && (node.fields?.length ?? 0) > MOST_FIELDS);
    const output = apart && !node.passive ? this.call(node, input) : this.inPlace(node, input);
    this.mode = outer;
    return output;
  }

  /** Writes a node for a part of the value in hand. */
  child(node: Emittable, input: Code, key: Hole, parent: Code): Code {
    const outer = this.parent;
    this.parent = parent;
    this.path.push(key);
    const output = this.node(node, input);
    this.path.pop();
    this.parent = outer;
    return output;
  }

  /** Calls the node's own generated function. */
  call(node: Emittable, input: Code): Code {
    return this.enter(this.partOf(node, this.goal), input, !this.build);
  }

  /** Tries a node that cannot halt the run, reporting nothing, and writes `then` for when it passes. */
  attempt(node: Emittable, input: Code, then: (output: Code) => Code, build = this.build): void {
    const { mode, lines } = this;
    const label = this.name();
    const start = lines.push(code`${label}: {`);
    const before = this.uses.run;
    this.mode = { goal: build ? 'output' : 'verdict', exit: code`break ${label}` };
    const output = this.node(node, input);
    this.mode = mode;
    // Quiet code forgets the issues of its run, so it gets one of its own.
    const outer = !this.quiet && this.uses.run > before && this.name();
    if (outer) lines[start - 1] = code`const ${outer} = run; ${label}: { const run = ${outer}.probe();`;
    this.line(code`${then(output)} }`);
  }

  /** Whether a node that cannot halt the run accepts the input, as a variable. */
  holds(node: Emittable, input: Code): Code {
    const held = this.local(false);
    this.attempt(node, input, () => code`${held} = true;`, false);
    return held;
  }

  /** Calls a function like `run`, does `after`, and deals with its failure. A run is made only if this is reached. */
  invoke(callee: Code, input: Code, after = code``): Code {
    return this.follow(callee, input, this.quiet ? this.run : this.logAsRun, this.count, false, after);
  }

  /** Calls a part, or with `verdict` a quiet one. Valid input gets here, so a method has its run from the start. */
  enter(part: Runner | Code, input: Code, verdict: boolean, after = code``): Code {
    return this.follow(code`${part}.run`, input, this.run, code`run.count`, verdict, after);
  }

  private follow(callee: Code, input: Code, run: Code, count: Code, verdict: boolean, after: Code): Code {
    const mark = this.quiet ? 0 : this.local(count);
    const output = this.local(code`${callee}(${input}, ${run}, ${this.parent})`);
    const made = this.quiet ? run : this.log;
    const stop = this.quiet
      ? code`!${made}.reject()`
      : this.path.length
        ? code`log.nest(${mark}, [${join(this.path)}])`
        : code`log.full`;
    const failed = verdict ? code`!${output}` : code`${made}.count !== ${mark} && ${stop}`;
    this.line(code`${after} if (${failed}) ${this.exit};`);
    return verdict ? input : output;
  }

  /** Turns the statements into a function, inside what `around` adds. */
  link(parameters: Code, around = (body: Code): Code => code`let log = run;\n${body}`): unknown {
    const constants: Constant[] = [];
    const siblings = this.target.tagged?.[3];
    // The number keeps V8 from sharing type feedback between functions with the same text. Siblings are meant to.
    const name = variable(`kit${siblings ? 0 : serial++}`);
    const main = code`function ${name}(${parameters}) {\n${around(join(this.lines, code`\n`))}\n};\n`;
    const source = render(join([main, ...this.reporters], code``), constants);
    const factory = siblings?.get(source) ?? evaluate(constants.map((_, index) => constantName(index)).join(), source);
    siblings?.set(source, factory);
    return factory.apply(
      constants,
      constants.map(({ value }) => value),
    );
  }
}
