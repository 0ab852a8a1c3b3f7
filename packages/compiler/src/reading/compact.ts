import { parse, type AnyNode, type CallExpression, type FunctionDeclaration, type Identifier } from 'acorn';
import MagicString from 'magic-string';
import { constantName, type Constant } from '@kit/core/internal';
import { childrenOf } from './syntax.js';

// Generated code is mostly the same few statements for each field. Here they get the same text too, whatever the key
// and the place, which gzip then stores once. Values move between variables, and no test or call is added.

function nodesIn(node: AnyNode): AnyNode[] {
  const all = [node];
  for (const each of all) all.push(...childrenOf(each));
  return all;
}

function isLocal(node: AnyNode | null | undefined): node is Identifier {
  return node?.type === 'Identifier' && /^v\d+$/.test(node.name);
}

/** The variable and the value of a statement such as `let v1 = value`. */
function declaredBy(node: AnyNode): readonly [Identifier, AnyNode] | undefined {
  const only = node.type === 'VariableDeclaration' && node.kind === 'let' && node.declarations.length === 1;
  const { id, init } = only ? node.declarations[0]! : { id: undefined, init: undefined };
  return isLocal(id) && init ? [id, init] : undefined;
}

/** The reading of a field into a variable. */
interface Read {
  readonly id: Identifier;
  readonly key: AnyNode;
}

function readOf(id: AnyNode | undefined, value: AnyNode | undefined): Read | undefined {
  const key = value?.type === 'MemberExpression' && value.computed ? value.property : undefined;
  return isLocal(id) && key?.type === 'Literal' && typeof key.value === 'string' ? { id, key } : undefined;
}

/** The field that a statement reads. The first of an object is read inside the test of whether it is one. */
function readIn(node: AnyNode): Read | undefined {
  if (node.type !== 'IfStatement') return readOf(declaredBy(node)?.[0], declaredBy(node)?.[1]);
  const early = nodesIn(node.test).find((each) => each.type === 'AssignmentExpression');
  return readOf(early?.left, early?.right);
}

/** Whether a statement makes an object's output, which names the values of all its fields. */
function builds(statement: AnyNode): boolean {
  const last = statement.type === 'IfStatement' ? statement.consequent : statement;
  const value = last.type === 'ExpressionStatement' && 'right' in last.expression ? last.expression.right : undefined;
  return value?.type === 'ObjectExpression';
}

class Compactor {
  private readonly code: MagicString;
  private readonly main: FunctionDeclaration;
  private readonly nodes: readonly AnyNode[];
  private readonly reporters = new Map<string, FunctionDeclaration>();
  /** Where each variable stands, without the statements that are removed. */
  private readonly places = new Map<string, Identifier[]>();
  private readonly declarations = new Map<string, AnyNode>();
  /** The variables of first fields. */
  private readonly early = new Set<string>();
  private readonly removed = new Set<AnyNode>();
  /** The text that takes the place of a variable or a key. */
  private readonly renamed = new Map<AnyNode, string>();
  private readonly shared = new Set<string>();
  /** The key in hand at each call, and the variable that holds it. */
  private readonly keys = new Map<AnyNode, Map<string, string>>();

  constructor(
    private readonly source: string,
    private readonly constants: readonly Constant[],
  ) {
    const functions = parse(source, { ecmaVersion: 'latest' }).body.filter(
      (node) => node.type === 'FunctionDeclaration',
    );
    this.code = new MagicString(source);
    this.main = functions[0]!;
    this.nodes = nodesIn(this.main.body);
    for (const each of functions) if (isLocal(each.id)) this.reporters.set(each.id.name, each);
    for (const node of this.nodes) {
      const [declared, read] = [declaredBy(node)?.[0], node.type === 'IfStatement' && readIn(node)];
      if (declared) this.declarations.set(declared.name, node);
      if (read) this.early.add(read.id.name);
    }
    for (const node of this.nodes.filter(isLocal).sort((a, b) => a.start - b.start))
      if (!this.places.get(node.name)?.push(node)) this.places.set(node.name, [node]);
  }

  text(): string {
    // A closure would see a shared variable change.
    if (!this.nodes.some(({ type }) => type.includes('Function'))) {
      this.dropCopies();
      this.share(this.main.body, 0, 0);
    }
    const calls = this.nodes.filter((node) => node.type === 'CallExpression');
    const reports = calls.filter(({ callee }) => isLocal(callee) && this.reporters.has(callee.name));
    for (const [{ start, end }, name] of this.renamed) this.code.update(start, end, name);
    for (const call of reports) this.generalise(call);
    for (const { start, end } of this.removed) this.code.update(start, end, '');
    // A minifier names variables by their place, so the usual ones are there even if they are not used.
    const names = new Set(['key0', 'value0', 'value1', 'value2', ...this.shared]);
    if (this.shared.size) this.code.appendLeft(this.main.body.start + 1, `\nlet ${[...names].join(', ')};`);
    return this.code.toString();
  }

  private slice({ start, end }: AnyNode): string {
    return this.source.slice(start, end);
  }

  /** Removes each variable that is never read, or that only ever holds what another does. */
  private dropCopies(): void {
    const writes = new Map<string, AnyNode[]>();
    const statements = new Map<AnyNode, AnyNode>();
    for (const node of this.nodes) {
      const target =
        node.type === 'UpdateExpression'
          ? node.argument
          : /^(?:Assign|ForIn)/.test(node.type) && 'left' in node
            ? node.left
            : undefined;
      if (isLocal(target)) writes.set(target.name, [...(writes.get(target.name) ?? []), node]);
      for (const each of node.type === 'BlockStatement' ? node.body : [])
        statements.set(each.type === 'ExpressionStatement' ? each.expression : each, each);
    }
    const same = new Map<string, string>();
    const nameOf = ({ name }: Identifier): string => same.get(name) ?? name;
    for (const node of [...statements.keys()].sort((a, b) => a.start - b.start)) {
      const [id, from] = declaredBy(node) ?? [];
      if (!id || from?.type !== 'Identifier' || !/^(?:v\d+|input)$/.test(from.name)) continue;
      const own = writes.get(id.name) ?? [];
      const isCopy = (write: AnyNode): boolean =>
        statements.has(write) &&
        write.type === 'AssignmentExpression' &&
        write.operator === '=' &&
        write.right.type === 'Identifier' &&
        nameOf(write.right) === nameOf(from);
      // The first field is read inside a test, before anything copies it.
      const isSettled = (writes.get(nameOf(from)) ?? []).every((write) => write.end <= node.start);
      if (!isSettled || !own.every(isCopy)) continue;
      same.set(id.name, nameOf(from));
      const gone = [node, ...own.map((write) => statements.get(write)!)];
      for (const each of gone) this.removed.add(each);
      const isKept = (place: AnyNode): boolean =>
        !gone.some(({ start, end }) => start <= place.start && place.end <= end);
      for (const place of this.places.get(id.name)!) this.renamed.set(place, nameOf(from));
      const merged = [...(this.places.get(nameOf(from)) ?? []), ...this.places.get(id.name)!].filter(isKept);
      this.places.set(
        nameOf(from),
        merged.sort((a, b) => a.start - b.start),
      );
    }
  }

  /** Gives the statements of each field below a node the same variables. `used` of those are taken. */
  private share(node: AnyNode, used: number, depth: number, first?: Read): void {
    if (node.type !== 'BlockStatement') {
      const rest = node.type === 'IfStatement' ? node.alternate : undefined;
      for (const child of childrenOf(node)) this.share(child, used, depth, child === rest ? readIn(node) : undefined);
      return;
    }
    const groups: { read: Read | undefined; statements: AnyNode[] }[] = [{ read: first, statements: [] }];
    for (const statement of node.body.filter((each) => !this.removed.has(each))) {
      const read = statement.type === 'IfStatement' && statement.alternate ? undefined : readIn(statement);
      if (read ?? builds(statement)) groups.push({ read, statements: [] });
      groups.at(-1)!.statements.push(statement);
    }
    for (const { read, statements } of groups.filter((group) => group.statements.length)) {
      const taken = read ? this.shareField(read, statements, used, depth) : used;
      for (const each of statements) this.share(each, taken, read ? depth + 1 : depth);
    }
  }

  private shareField({ id: own, key }: Read, field: readonly AnyNode[], used: number, depth: number): number {
    const { end } = field.at(-1)!;
    let taken = used;
    // A variable that only waits for the next object's first field is that field's.
    const declared = field.flatMap((each) => declaredBy(each)?.[0] ?? []).filter(({ name }) => !this.early.has(name));
    for (const { name: old } of this.early.has(own.name) ? [own, ...declared] : declared) {
      const [name, places, declaration] = [`value${taken++}`, this.places.get(old)!, this.declarations.get(old)!];
      this.shared.add(name);
      if (this.early.has(old)) this.removed.add(declaration);
      else this.code.remove(declaration.start, declaredBy(declaration)![0].start);
      for (const place of places) if (place.start < end) this.renamed.set(place, name);
      if (places.at(-1)!.start >= end) this.code.appendRight(end, `\nlet ${old} = ${name};`);
    }
    const calls = field.flatMap(nodesIn).filter((each) => each.type === 'CallExpression');
    const reports = calls.filter(({ callee }) => isLocal(callee) && this.reporters.has(callee.name));
    for (const call of reports) this.keys.set(call, new Map(this.keys.get(call)).set(this.slice(key), `key${depth}`));
    if (reports.length) {
      this.shared.add(`key${depth}`);
      this.code.appendLeft(key.start, `key${depth} = `);
    }
    return taken;
  }

  /** Passes a report its keys and its data, so that one function serves all that are alike. */
  private generalise(call: CallExpression): void {
    const reporter = this.reporters.get((call.callee as Identifier).name)!;
    const own = new Map(reporter.params.map((each, index) => [(each as Identifier).name, call.arguments[index]!]));
    const isData = (name: string): boolean => {
      const constant = this.constants.find((_, index) => constantName(index) === name);
      const { recipe } = constant ?? {};
      return constant !== undefined && (!recipe || ('helper' in recipe && recipe.helper === 'expectChoice'));
    };
    const body = new MagicString(this.source);
    const given: string[] = [];
    const all = nodesIn(reporter.body);
    const members = new Set(
      all.flatMap((node) => (node.type === 'MemberExpression' && !node.computed ? node.property : [])),
    );
    for (const node of all.sort((a, b) => a.start - b.start)) {
      const text = this.slice(node);
      const isName = node.type === 'Identifier' && text !== 'log' && !members.has(node);
      const argument = isName ? own.get(text) : undefined;
      const isKey = node.type === 'Literal' && typeof node.value === 'string';
      if (!argument && !isKey && !(isName && isData(text))) continue;
      const passed = argument ? (this.renamed.get(argument) ?? text) : (this.keys.get(call)?.get(text) ?? text);
      if (!given.includes(passed)) given.push(passed);
      body.update(node.start, node.end, `a${given.indexOf(passed)}`);
    }
    const parameters = ['log', ...given.map((_, index) => `a${index}`)].join(', ');
    const text = `(${parameters}) ${body.slice(reporter.body.start, reporter.body.end)}`;
    this.code.overwrite(reporter.id.end, reporter.end, text);
    this.code.overwrite(call.callee.end, call.end, `(${['log', ...given].join(', ')})`);
  }
}

/** The same generated functions, in a text that compresses to half the size. */
export function compact(source: string, constants: readonly Constant[]): string {
  return new Compactor(source, constants).text();
}
