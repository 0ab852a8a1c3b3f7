import ts from 'typescript';
import {
  bare,
  descendants,
  initializerOf,
  isInlineFunction,
  isMethodCall,
  keyOf,
  loadedBy,
  resultsOf,
  type FunctionNode,
} from '../text/syntax.js';
import { AS_METHODS, derive, factsOfFactory, NOT_SCHEMAS } from './facts.js';
import { exportOf, isInZod, type Names } from './names.js';
import { fieldsOf, UNKNOWN_FIELDS, type Fields, type Schema, type Value } from './values.js';

const TYPES: [RegExp, Value['is']][] = [
  [/^\$?Zod(?:Real)?Error$/, 'error'],
  [/^\$?ZodIssue$/, 'issue'],
  [/^\$?RefinementCtx$/, 'context'],
  [/^(?:Zod)?SafeParse(?:ReturnType|Result|Success|Error)$/, 'result'],
  [/^(?:\$?Zod(?!Issue|RawShape|Shape|\w*Error|\w+(?:Def|Kind)$)\w+|(?:Any|Some)ZodObject|SomeType|Schema)$/, 'schema'],
];

/** Methods that give some items of their list, and those that give one. */
const [SOME_ITEMS, ONE_ITEM] = [/^(?:filter|slice|sort|toSorted|concat|reverse)$/, /^(?:find|findLast|at|pop|shift)$/];

/** Tells what expressions are, by following them to where they were made. One reader holds for one set of calls that stay zod. */
export class Reader {
  private readonly values = new Map<ts.Node, Value | undefined>();
  private readonly fields = new Map<ts.Node, Fields>();
  private readonly tests = new Map<ts.Node, ts.BinaryExpression[]>();
  private calls: Map<ts.Node, ts.CallExpression[]> | undefined;

  constructor(
    readonly names: Names,
    /** The files that are rewritten. */
    readonly files: ReadonlySet<ts.SourceFile>,
    private readonly kept: ReadonlySet<ts.Node>,
  ) {}

  valueOf(node: ts.Node): Value | undefined {
    if (!this.values.has(node)) {
      // What refers to itself is unknown while it is being read.
      this.values.set(node, undefined);
      this.values.set(node, this.read(node));
    }
    return this.values.get(node);
  }

  /** Also asks the type checker, for a value that reached here by a way that `valueOf` does not follow. */
  receiverOf(node: ts.Expression): Value | undefined {
    const value = this.valueOf(node);
    if (value) return value;
    const member = this.names.checker.getTypeAtLocation(node).getNonNullableType().getProperty('safeParse')
      ?.declarations?.[0];
    if (!member || !isInZod(member)) return undefined;
    const specifier = /\/zod\/(v[34])\//.exec(member.getSourceFile().fileName)?.[1];
    const release = this.names.release(specifier ? `zod/${specifier}` : 'zod', node);
    return { is: 'schema', release, stays: this.names.packageOf(node) !== undefined || this.isMini(member) };
  }

  resultOf(callee: FunctionNode): Value | undefined {
    const results = resultsOf(callee).flatMap((result) => this.valueOf(result) ?? []);
    const declared = callee.type && this.valueOf(callee.type);
    // Of several schemas, nothing is sure.
    if (results.length > 1 && results[0]!.is === 'schema') return vague(results[0]);
    return results[0] ?? declared;
  }

  /** Whether a refinement starts by letting an absent value pass. */
  passesUndefined(callback: ts.Expression): boolean {
    const definition = this.names.functionOf(callback);
    const name = definition?.parameters[0]?.name.getText().replaceAll('$', '\\$');
    const body = definition?.body && ts.isBlock(definition.body) ? definition.body.statements[0] : definition?.body;
    if (!name || !body || !/^[\w$\\]+$/.test(name)) return false;
    const absent = `(?:!${name}|${name}===?undefined|${name}==null)`;
    const guard = `^(?:return)?\\(?${absent}(?:\\|\\||\\?true:)|^if\\(${absent}(?:\\|\\|[^{;]*)?\\)\\{?return(?:true)?(?!false)|^${name}\\?[^.?].*:true$`;
    return new RegExp(guard).test(body.getText().replace(/\s/g, ''));
  }

  /** A key of a schema's output is declared by the field of its shape, and is no schema for all that. */
  private isData(node: ts.PropertyAccessExpression): boolean {
    const { flags = 0, declarations = [] } = this.names.symbolOf(node) ?? {};
    if (!(flags & ts.SymbolFlags.Transient) || !declarations.some(ts.isObjectLiteralElementLike)) return false;
    return !this.names.checker.getTypeAtLocation(node).getNonNullableType().getProperty('safeParse');
  }

  private isMini(node: ts.Node): boolean {
    return node.getSourceFile().fileName.includes('/mini/');
  }

  private isOutside(node: ts.Node): boolean {
    return !this.files.has(node.getSourceFile());
  }

  private read(node: ts.Node): Value | undefined {
    if (ts.isTypeNode(node) && !ts.isIdentifier(node)) return this.readType(node);
    // TypeScript may resolve the `exports` of `exports.A = ...` to that export.
    if (ts.isIdentifier(node) && node.text === 'exports') return undefined;
    if (ts.isIdentifier(node))
      return this.names.zodOf(node) ?? this.tested(node) ?? this.declared(this.names.declarationOf(node));
    if (ts.isQualifiedName(node))
      return this.member(this.valueOf(node.left), node.right.text) ?? this.declared(this.names.declarationOf(node));
    if (ts.isPropertyAccessExpression(node)) {
      const owner = this.valueOf(node.expression);
      const member = this.member(owner, node.name.text);
      if (owner && owner.is !== 'shape' && !(owner.is === 'zod' && !owner.path)) return member;
      const declaration = this.names.declarationOf(node);
      // A module that exports all of zod may add exports of its own.
      const isAdded = owner?.is === 'zod' && declaration && !this.isOutside(declaration);
      return (
        (isAdded ? undefined : member) ??
        this.names.zodOf(node) ??
        this.tested(node) ??
        (this.isData(node) ? undefined : this.declared(declaration))
      );
    }
    if (ts.isElementAccessExpression(node)) {
      const [owner, key] = [this.valueOf(node.expression), this.names.constantOf(node.argumentExpression)];
      return typeof key === 'string' ? this.member(owner, key) : itemOf(owner);
    }
    if (ts.isCallExpression(node)) return this.names.fromModule(loadedBy(node)) ?? this.called(node);
    if (ts.isNewExpression(node)) {
      const made = this.valueOf(node.expression);
      return made?.is === 'zod' && made.path.endsWith('Error')
        ? { is: 'error', stays: this.isOutside(node) }
        : undefined;
    }
    if (ts.isObjectLiteralExpression(node)) return { is: 'shape', fields: () => this.fieldsIn(node) };
    if (ts.isArrayLiteralExpression(node))
      return {
        is: 'list',
        items: () =>
          node.elements.map((item) =>
            ts.isSpreadElement(item) ? itemOf(this.valueOf(item.expression)) : this.valueOf(item),
          ),
      };
    if (ts.isAssertionExpression(node)) return this.valueOf(node.expression) ?? this.valueOf(node.type);
    if (
      ts.isAwaitExpression(node) ||
      ts.isParenthesizedExpression(node) ||
      ts.isSatisfiesExpression(node) ||
      ts.isNonNullExpression(node)
    )
      return this.valueOf(node.expression);
    if (ts.isConditionalExpression(node)) return vague(this.valueOf(node.whenTrue) ?? this.valueOf(node.whenFalse));
    if (ts.isBinaryExpression(node) && ['??', '||'].includes(node.operatorToken.getText()))
      return vague(this.valueOf(node.left) ?? this.valueOf(node.right));
    // As in `cached ??= z.object(...)`.
    if (ts.isBinaryExpression(node) && [',', '=', '??=', '||='].includes(node.operatorToken.getText()))
      return this.valueOf(node.right);
    return undefined;
  }

  private readType(node: ts.TypeNode): Value | undefined {
    if (ts.isUnionTypeNode(node) || ts.isIntersectionTypeNode(node))
      return node.types.map((each) => this.valueOf(each)).find(Boolean);
    if (ts.isParenthesizedTypeNode(node) || ts.isTypeOperatorNode(node)) return this.valueOf(node.type);
    if (ts.isArrayTypeNode(node)) return { is: 'list', items: () => [this.valueOf(node.elementType)] };
    if (ts.isTypeQueryNode(node)) return this.valueOf(node.exprName);
    if (!ts.isTypeReferenceNode(node)) return undefined;
    const name = this.valueOf(node.typeName);
    if (name?.is === 'zod') {
      const is = TYPES.find(([pattern]) => pattern.test(name.path))?.[1];
      const kind = /^\$?Zod(Object|String|Number|Array|Enum)$/.exec(name.path)?.[1]?.toLowerCase();
      return is && ({ is, kind, release: name.release, stays: this.isOutside(node) } as Value);
    }
    if (node.typeName.getText() === 'Promise') return node.typeArguments && this.valueOf(node.typeArguments[0]!);
    const declaration = this.names.declarationOf(node.typeName, true);
    if (declaration && ts.isTypeAliasDeclaration(declaration)) return this.valueOf(declaration.type);
    const bound =
      declaration && ts.isTypeParameterDeclaration(declaration) && declaration.constraint
        ? this.valueOf(declaration.constraint)
        : undefined;
    return bound?.is === 'schema' ? { ...bound, generic: node.typeName.getText() } : bound;
  }

  /** An error, if a test of it with `instanceof ZodError` is in the same function. */
  private tested(node: ts.Expression): Value | undefined {
    const file = node.getSourceFile();
    if (!this.tests.has(file)) {
      const all = file.text.includes('ZodError') ? descendants(file, ts.isBinaryExpression) : [];
      this.tests.set(
        file,
        all.filter(({ operatorToken }) => operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword),
      );
    }
    const isError = this.tests.get(file)!.some((test) => {
      if (test.end > node.pos || test.left.getText().replaceAll('?.', '.') !== node.getText().replaceAll('?.', '.'))
        return false;
      const tested = this.valueOf(test.right);
      return tested?.is === 'zod' && tested.path.endsWith('ZodError') && isGuardedBy(node, test);
    });
    return isError ? { is: 'error', stays: this.isOutside(node) } : undefined;
  }

  /** What a declaration holds. */
  declared(node: ts.Node | undefined): Value | undefined {
    if (!node || ts.isSourceFile(node) || isInZod(node)) return undefined;
    if (ts.isExportAssignment(node)) return this.valueOf(node.expression);
    if (ts.isGetAccessor(node)) return this.resultOf(node);
    if (ts.isShorthandPropertyAssignment(node)) return this.valueOf(node.name);
    if (ts.isBinaryExpression(node.parent) && node.parent.left === node) return this.valueOf(node.parent.right);
    if (ts.isBindingElement(node)) {
      const owner = this.declared(node.parent.parent);
      return ts.isArrayBindingPattern(node.parent) ? itemOf(owner) : this.member(owner, keyOf(node) ?? '');
    }
    if (
      !ts.isVariableDeclaration(node) &&
      !ts.isParameter(node) &&
      !ts.isPropertyAssignment(node) &&
      !ts.isPropertyDeclaration(node) &&
      !ts.isPropertySignature(node)
    )
      return undefined;
    const { initializer, type } = node as ts.VariableDeclaration;
    const annotated = type && this.valueOf(type);
    if (ts.isParameter(node)) return type ? annotated : this.passed(node);
    const loop = node.parent.parent;
    if (ts.isForOfStatement(loop)) return itemOf(this.valueOf(loop.expression));
    const value = initializer && this.valueOf(initializer);
    return value && (value.is !== 'list' || !annotated) ? value : annotated;
  }

  /** What a parameter without a type is given. */
  private passed(parameter: ts.ParameterDeclaration): Value | undefined {
    const owner = parameter.parent;
    const index = owner.parameters.indexOf(parameter);
    const call = owner.parent;
    if (isInlineFunction(owner) && ts.isCallExpression(call)) {
      const receiver = isMethodCall(call) ? this.valueOf(call.expression.expression) : undefined;
      if (receiver?.is === 'list')
        return index === (call.expression.getText().endsWith('reduce') ? 1 : 0) ? itemOf(receiver) : undefined;
      if (receiver?.is === 'result') return receiver;
      const made = index === 1 ? this.valueOf(call) : undefined;
      if (made?.is === 'schema') return { is: 'context', stays: made.stays };
    }
    if (!this.calls) {
      this.calls = new Map();
      for (const each of [...this.files].flatMap((file) => descendants(file, ts.isCallExpression))) {
        const callee = ts.isIdentifier(each.expression) && this.names.functionOf(each.expression);
        if (callee) this.calls.set(callee, [...(this.calls.get(callee) ?? []), each]);
      }
    }
    for (const { arguments: given } of this.calls.get(owner) ?? []) {
      const value = given[index] && this.valueOf(given[index]);
      if (value && value.is !== 'shape' && value.is !== 'list') return vague(value);
    }
    return undefined;
  }

  private member(owner: Value | undefined, name: string): Value | undefined {
    switch (owner?.is) {
      case 'zod':
        return exportOf(owner, name);
      case 'shape': {
        const { known, open } = owner.fields();
        return (
          known.get(name) ??
          (owner.of && open ? { is: 'schema', release: owner.of.release, stays: owner.of.stays } : undefined)
        );
      }
      case 'schema': {
        const part = { is: 'schema', release: owner.release, stays: owner.stays } as const;
        if (name === 'shape') return { is: 'shape', of: owner, fields: () => fieldsOf(owner) };
        if (name === 'options' && owner.kind === 'union') return { is: 'list', items: () => [part] };
        return name === 'element' ? (owner.inner ?? part) : undefined;
      }
      case 'result':
        return name === 'error' ? { is: 'error', stays: owner.stays } : undefined;
      case 'error':
        return name === 'issues' || name === 'errors'
          ? { is: 'list', items: () => [{ is: 'issue', stays: owner.stays }] }
          : undefined;
      default:
        return undefined;
    }
  }

  private fieldsIn(node: ts.ObjectLiteralExpression): Fields {
    if (this.fields.has(node)) return this.fields.get(node)!;
    this.fields.set(node, UNKNOWN_FIELDS);
    const fields = { known: new Map<string, Value | undefined>(), open: false };
    for (const property of node.properties) {
      const [key, value] = [keyOf(property), initializerOf(property)];
      if (key !== undefined) {
        fields.known.set(key, value ? this.valueOf(value) : this.declared(property));
        continue;
      }
      const more = fieldsOf(ts.isSpreadAssignment(property) ? this.valueOf(property.expression) : undefined);
      for (const [name, field] of more.known) fields.known.set(name, field);
      fields.open ||= more.open;
    }
    this.fields.set(node, fields);
    return fields;
  }

  private called(call: ts.CallExpression): Value | undefined {
    const callee = bare(call.expression);
    const target = this.valueOf(callee);
    if (target?.is === 'zod') {
      const { path, release } = target;
      const [first, ...rest] = call.arguments;
      if (first && AS_METHODS.has(path)) {
        const receiver = this.receiverOf(first);
        return this.method(receiver?.is === 'schema' ? receiver : { is: 'schema', release }, path, rest, call);
      }
      if (NOT_SCHEMAS.test(path)) return undefined;
      const stays = this.kept.has(call) || this.isOutside(call);
      return { ...factsOfFactory(path, call.arguments, this), is: 'schema', release, stays, origin: call };
    }
    if (ts.isPropertyAccessExpression(callee)) {
      const [receiver, name] = [this.receiverOf(callee.expression), callee.name.text];
      if (receiver?.is === 'schema') return this.method(receiver, name, call.arguments, call);
      if (receiver?.is === 'list')
        return SOME_ITEMS.test(name) ? receiver : ONE_ITEM.test(name) ? itemOf(receiver) : undefined;
      if (this.isUntypedParse(call)) return { is: 'result' };
      if (this.isUntypedEdit(callee)) return { is: 'schema', release: this.names.release('zod', call), stays: true };
    }
    const definition = this.names.functionOf(callee);
    const result = definition && this.resultOf(definition);
    return result?.is === 'schema' ? { ...result, generic: undefined } : result;
  }

  /** An edit of a schema from a package that is not installed, or not yet generated. */
  private isUntypedEdit({ expression, name }: ts.PropertyAccessExpression): boolean {
    if (!/^(?:extend|merge|pick|omit|partial)$/.test(name.text) || !/schema$/i.test(expression.getText())) return false;
    const isUntyped = this.names.checker.getTypeAtLocation(expression).flags & ts.TypeFlags.Any;
    return !!isUntyped && !(this.names.packageOf(expression) ?? '@kit/').startsWith('@kit/');
  }

  /** `safeParse` of a value of which nothing is known, as in JavaScript. Only zod has such a method. */
  isUntypedParse(call: ts.CallExpression): boolean {
    if (!isMethodCall(call) || !/^safeParse(?:Async)?$/.test(call.expression.name.text)) return false;
    const receiver = call.expression.expression;
    const isUntyped = this.names.checker.getTypeAtLocation(receiver).flags & ts.TypeFlags.Any;
    return (
      !!isUntyped &&
      !this.valueOf(receiver) &&
      this.names.packageOf(receiver) === undefined &&
      call.arguments.length === 1
    );
  }

  private method(
    receiver: Schema,
    name: string,
    args: readonly ts.Expression[],
    call: ts.CallExpression,
  ): Value | undefined {
    const stays = Boolean(receiver.stays) || this.kept.has(call);
    if (/^(?:safe(?:Parse|Decode|Encode)(?:Async)?|spa)$/.test(name)) return { is: 'result', stays };
    if (NOT_SCHEMAS.test(name) || (name === 'meta' && args.length === 0)) return undefined;
    const derived = derive({ ...receiver, stays }, name, args, this);
    return stays ? { ...derived, stays } : derived;
  }
}

/** Of a schema that is one among several, only whose it is. */
function vague(value: Value | undefined): Value | undefined {
  return value?.is === 'schema'
    ? { is: 'schema', release: value.release, stays: value.stays, origin: value.origin }
    : value;
}

function itemOf(owner: Value | undefined): Value | undefined {
  if (owner?.is === 'list') return vague(owner.items().find(Boolean));
  return owner?.is === 'shape'
    ? vague([...owner.fields().known.values()].find((field) => field?.is === 'schema'))
    : undefined;
}

/** Whether a node runs only if a test has passed. */
function isGuardedBy(node: ts.Node, test: ts.Node): boolean {
  const within = (outer: ts.Node): boolean => outer.pos <= node.pos && node.end <= outer.end;
  let negated = false;
  for (let at = test; ; at = at.parent) {
    const { parent } = at;
    if (ts.isPrefixUnaryExpression(parent)) negated = !negated;
    else if (ts.isConditionalExpression(parent)) return within(negated ? parent.whenFalse : parent.whenTrue);
    else if (ts.isIfStatement(parent))
      return negated ? !within(parent.thenStatement) && within(parent.parent) : within(parent.thenStatement);
    else if (ts.isBinaryExpression(parent) && within(parent)) return true;
    else if (!ts.isBinaryExpression(parent) && !ts.isParenthesizedExpression(parent)) return false;
  }
}
