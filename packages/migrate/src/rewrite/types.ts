import ts from 'typescript';
import { stays, type ZodExport } from '../read/values.js';
import { isFunction } from '../text/syntax.js';
import { adapterOf } from './results.js';
import type { Scope } from './scope.js';

const SIMPLE: Record<string, string> = {
  ZodString: 'StringChain',
  ZodEmail: 'StringChain',
  ZodURL: 'StringChain',
  ZodUUID: 'StringChain',
  ZodISODateTime: 'StringChain',
  ZodISODate: 'StringChain',
  ZodNumber: 'NumberChain',
  ZodInt: 'NumberChain',
  ZodBigInt: 'BigIntChain',
  ZodBoolean: 'BooleanChain',
  ZodDate: 'DateChain',
  ZodAny: 'AnyChain',
  ZodUnknown: 'Chain',
  ZodNull: 'Chain<null>',
  ZodUndefined: 'Chain<undefined>',
  ZodVoid: 'Chain<void>',
  ZodNever: 'Chain<never>',
};

/** Whether a type is written on, or for, a value that is still zod's. */
function describesZod(scope: Scope, node: ts.Node): boolean {
  const { parent } = ts.findAncestor(node, (each) => !ts.isTypeNode(each.parent))!;
  const { initializer, expression } = parent as { initializer?: ts.Node; expression?: ts.Node };
  const subject = initializer ?? (ts.isCallExpression(parent) ? parent : expression);
  const value = isFunction(parent) ? scope.reader.resultOf(parent) : subject && scope.reader.valueOf(subject);
  return stays(value);
}

function kitTypeOf(
  scope: Scope,
  node: ts.Node,
  { path, release }: ZodExport,
  given: readonly string[],
): string | undefined {
  const k = (): string => scope.kForType;
  const name = path.replace(/^\$/, '');
  const [first, second, third] = given;
  const isOld = release.major === 3;
  const sides = (schema: string, change: (type: string) => string, input = change): string =>
    `${change(`${k()}.Infer<${schema}>`)}, ${input(`${k()}.InferInput<${schema}>`)}`;
  const indexed = (type: string, key: string): string =>
    `${/^[\w.]+$|^\[.*\]$/s.test(type) ? type : `(${type})`}[${key}]`;
  const schema = first === undefined || first === 'any' ? undefined : first;
  if (Object.hasOwn(SIMPLE, name)) return `${k()}.${SIMPLE[name]!}`;
  switch (name) {
    case 'ZodType':
    case 'ZodSchema':
    case 'Schema':
    case 'ZodFirstPartySchemaTypes':
    case 'SomeType':
    case 'ZodTypeAny': {
      if (first === undefined) return `${k()}.Chain${isOld || name === 'ZodTypeAny' ? '<any>' : ''}`;
      // zod 3's input defaults to the output. It is left open for a parameter, and where Kit's `coerce` may widen it.
      const input =
        (isOld ? third : second) ??
        (isOld && ts.isVariableDeclaration(node.parent) && !scope.file.text.includes('coerce') ? undefined : 'unknown');
      return `${k()}.Chain<${first}${input === undefined ? '' : `, ${input}`}>`;
    }
    case 'ZodObject':
    case 'AnyZodObject':
    case 'SomeZodObject': {
      const isLoose = /loose|passthrough/.test(second ?? '');
      if (schema === undefined || /^(?:\w+\.)?(?:Kit)?Shape$/.test(schema)) return `${k()}.ObjectChain<any, any>`;
      return `${k()}.ObjectChain<${schema}${isLoose ? `, ${k()}.Chain` : ''}>`;
    }
    case 'ZodArray':
      return `${k()}.ArrayChain<${first ?? `${k()}.Chain`}>`;
    case 'ZodTuple':
      return first && given.length === 1 ? `${k()}.TupleChain<${first}>` : undefined;
    case 'ZodLiteral':
      return `${k()}.EnumChain<${first ?? 'unknown'}>`;
    case 'ZodEnum':
    case 'ZodNativeEnum':
      return `${k()}.EnumChain<${schema === undefined ? 'string' : indexed(schema, isOld && name === 'ZodEnum' ? 'number' : `keyof ${schema}`)}>`;
    case 'ZodOptional':
    case 'ZodNullable':
      return (
        schema &&
        `${k()}.WrappedChain<${sides(schema, (type) => `${type} | ${name === 'ZodOptional' ? 'undefined' : 'null'}`)}, ${schema}>`
      );
    case 'ZodDefault':
      return (
        schema &&
        `${k()}.WrappedChain<${sides(
          schema,
          (type) => `Exclude<${type}, undefined>`,
          (type) => `${type} | undefined`,
        )}, ${schema}>`
      );
    case 'ZodUnion':
    case 'ZodDiscriminatedUnion': {
      const branches = isOld && name !== 'ZodUnion' ? second : schema;
      return branches ? `${k()}.Chain<${sides(indexed(branches, 'number'), String)}>` : `${k()}.Chain`;
    }
    case 'ZodLazy':
    case 'ZodEffects':
      return schema
        ? `${k()}.Chain<${second ?? `${k()}.Infer<${schema}>`}, ${third ?? `${k()}.InferInput<${schema}>`}>`
        : `${k()}.Chain<any>`;
    case 'ZodRecord':
      return first && second && `${k()}.Chain<Record<${k()}.Infer<${first}>, ${k()}.Infer<${second}>>, unknown>`;
    case 'ZodRawShape':
    case 'ZodShape':
    case 'ZodLooseShape':
      return scope.type('Shape');
    case 'RefinementCtx':
      return scope.type('Context');
    case 'IssueData':
      return scope.type('CustomIssue');
    case 'ZodIssue':
      return scope.type('Issue');
    case 'ZodError':
      return scope.type('ValidationError');
    case 'BRAND':
    case 'brand':
      return first && `${scope.type('Brand')}<${first}>`;
    case 'SafeParseReturnType':
    case 'ZodSafeParseResult':
      return `ReturnType<typeof ${adapterOf(scope)}<${given.at(-1) ?? 'unknown'}>>`;
    case 'SafeParseSuccess':
    case 'ZodSafeParseSuccess':
      return `{ success: true; data: ${first ?? 'unknown'} }`;
    case 'SafeParseError':
    case 'ZodSafeParseError':
      return `{ success: false; error: ${scope.type('ValidationError')} }`;
    default:
      return undefined;
  }
}

/** Rewrites one of zod's types. `nameEnd` is where its name ends, and its arguments start. */
export function rewriteType(scope: Scope, node: ts.NodeWithTypeArguments, nameEnd: number, zod: ZodExport): void {
  const { edits } = scope;
  const [first] = node.typeArguments ?? [];
  if (/^(?:infer|Infer|TypeOf|output|input)$/.test(zod.path)) {
    const schema = first && scope.reader.valueOf(first);
    if (schema?.is === 'schema' && schema.stays) return;
    edits.splice(node.getStart(), nameEnd, `${scope.kForType}.${zod.path === 'input' ? 'InferInput' : 'Infer'}`);
    return;
  }
  // These are arguments of other types, for which Kit's have no place.
  if (
    /^(?:ZodTypeDef|UnknownKeysParam|\$(?:strip|strict|loose))$/.test(zod.path) &&
    ts.isTypeReferenceNode(node.parent)
  )
    return;
  if (describesZod(scope, node)) return;
  const type = kitTypeOf(scope, node, zod, node.typeArguments?.map((argument) => edits.textOf(argument)) ?? []);
  if (type) edits.replace(node, type);
  else scope.list(node, `Kit has no type for ${zod.path}`);
}

/** `Schema['_output']`, `typeof Schema._type` and `ReturnType<typeof Schema.safeParse>`. */
export function rewriteTypeMember(scope: Scope, node: ts.Node, owner: string, name: string): boolean {
  const { parent } = node;
  if (name === 'safeParse' && ts.isTypeReferenceNode(parent) && parent.typeName.getText() === 'ReturnType') {
    scope.edits.replace(node, `typeof ${adapterOf(scope)}<${scope.kForType}.Infer<${owner}>>`);
    return true;
  }
  if (!/^_(?:type|output|input)$/.test(name)) return false;
  scope.edits.replace(node, `${scope.kForType}.${name === '_input' ? 'InferInput' : 'Infer'}<${owner}>`);
  return true;
}
