import {
  declaredFields,
  givesUndefined,
  hasDefault,
  isRearranged,
  isRebuilt,
  resolved,
  tagsOf,
} from '../model/facts.js';
import type { Definition, EnumShape, ObjectShape, Shape, TupleShape, UnionShape } from '../model/shape.js';
import { defaultSource } from './defaults.js';
import { rebuildCall } from './rebuild.js';
import type { Scope } from './scope.js';
import { access, brackets, call, chained, indent, key, literal, tall } from './syntax.js';
import { typeOf } from './types.js';

/** The first match wins and strips the rest, so of objects that no tag tells apart, the most demanding goes first. */
function inTrialOrder(members: readonly Shape[]): readonly Shape[] {
  const objects = members.map(resolved).filter((member) => member.kind === 'object');
  const tagged = objects[0]?.fields.some(({ name }) => {
    const tags = objects.map((object) => tagsOf(object, name));
    return tags.every(Boolean) && new Set(tags.flat()).size === tags.flat().length;
  });
  if (objects.length === 0 || (tagged && objects.length === members.length)) return members;
  const sizes = (member: Shape): [required: number, all: number] => {
    const target = resolved(member);
    if (target.kind === 'object')
      return [target.fields.filter((field) => !field.optional).length, target.fields.length];
    return target.kind === 'record' || target.kind === 'anyObject' ? [0, Infinity] : [Number.MAX_VALUE, 0];
  };
  return members.toSorted((a, b) => sizes(b)[0] - sizes(a)[0] || sizes(b)[1] - sizes(a)[1] || 0);
}

/** Writes shapes as fluent chains. */
export class SchemaWriter {
  constructor(
    private readonly scope: Scope,
    /** Whether a definition's constant has its value by now. */
    private readonly isReady: (definition: Definition) => boolean,
  ) {}

  /** With `optional`, the value may be absent. */
  chain(shape: Shape, optional = false): string {
    const { description, ...more } = shape.meta ?? {};
    const absent = optional && !hasDefault(shape) && !givesUndefined(shape);
    const calls = [
      ...(shape.default ? [call('default', [defaultSource(this.scope, shape)])] : []),
      ...(Object.keys(more).length ? [call('meta', [literal(more)])] : []),
      ...(description ? [call('describe', [literal(description)])] : []),
    ];
    const bare = shape.kind === 'union' ? this.union(shape, absent) : this.bare(shape) + (absent ? '.optional()' : '');
    return chained(bare, calls);
  }

  private checks({ checks = [] }: Shape): string {
    return checks
      .map(({ method, argument }) => `.${method}(${argument === undefined ? '' : literal(argument)})`)
      .join('');
  }

  private bare(shape: Exclude<Shape, UnionShape>): string {
    const { scope } = this;
    switch (shape.kind) {
      case 'object':
        return this.object(shape);
      case 'tuple':
        return this.tuple(shape);
      case 'enum':
        return this.enum(shape);
      case 'literal':
        return shape.values.length > 1 ? `k.enum(${literal(shape.values)})` : `k.literal(${literal(shape.values[0]!)})`;
      case 'anyObject':
        return "k.custom<object>((value) => Object(value) === value, 'Expected object')";
      case 'date':
        return shape.text ? `k.string().${shape.text === 'date' ? 'isoDate' : 'isoDateTime'}().toDate()` : 'k.date()';
      case 'narrowed':
        return `(${this.chain(shape.inner)} as unknown as k.Chain<${typeOf(scope, shape, 'value')}>)`;
      case 'builtIn':
        return `k.instanceOf(${scope.global(shape.name)})`;
      case 'array':
      case 'set':
        return call(`k.${shape.kind}`, [this.chain(shape.item)]) + this.checks(shape);
      case 'map':
      case 'record':
        return call(`k.${shape.kind}`, [this.chain(shape.key), this.chain(shape.item)]) + this.checks(shape);
      case 'handWritten':
        // `lazy` makes a chain of any flavour's schema, and lets its module import this one.
        return `k.lazy(() => ${scope.imported(shape.schema, 'value')})`;
      case 'reference': {
        const name = scope.of(shape.to, 'schema');
        return this.isReady(shape.to) ? name : `k.lazy(() => ${name})`;
      }
      default:
        return `k.${shape.kind}()${this.checks(shape)}`.replace(/^k\.number\(\)\.int\(\)/, 'k.integer()');
    }
  }

  private enum({ of, names, whole }: EnumShape): string {
    const name = this.scope.imported(of, 'value');
    const schema = `k.enum(${whole ? name : brackets(names.map((member) => access(name, member)))})`;
    return of.file !== undefined && this.scope.surroundings.mayBeLoading(of.file) ? `k.lazy(() => ${schema})` : schema;
  }

  private union(shape: Shape & UnionShape, absent: boolean): string {
    const present = shape.members.filter(({ kind }) => kind !== 'null' && kind !== 'undefined');
    const branches = [...new Set(inTrialOrder(present).map((member) => this.chain(member)))];
    const schema = branches.length > 1 ? `k.union(${brackets(branches)})` : (branches[0] ?? 'k.never()');
    const nullable = shape.members.some(({ kind }) => kind === 'null');
    const optional = absent || shape.members.some(({ kind }) => kind === 'undefined');
    return schema + (nullable ? (optional ? '.nullish()' : '.nullable()') : optional ? '.optional()' : '');
  }

  private tuple(shape: Shape & TupleShape): string {
    const { scope } = this;
    const { items, required, rest } = shape;
    const list = brackets(items.map((item, index) => this.chain(item, index >= required)));
    const schema = `k.tuple(${list})${rest ? `.${call('rest', [this.chain(rest)])}` : ''}`;
    const last = items[required - 1];
    // A last item that takes `undefined` would pass as absent.
    const counted =
      last && givesUndefined(last)
        ? `.refine((items) => items.length >= ${required}, 'Expected ${required} items')`
        : '';
    if (!counted && !items.some(hasDefault)) return required === items.length ? schema : this.exact(schema);
    return `(${schema}${counted} as unknown as k.Chain<${typeOf(scope, shape, 'value')}, ${typeOf(scope, shape, 'data')}>)`;
  }

  private object(shape: Shape & ObjectShape): string {
    const fields = declaredFields(shape);
    const entries = fields.map((field) => `${key(field.key)}: ${this.chain(field.shape, field.optional)}`);
    const collector = shape.fields.find((field) => field.collects)?.shape;
    const rest = shape.index ?? (collector?.kind === 'record' ? collector.item : undefined);
    const policy = rest
      ? `.loose(${this.chain(rest)})`
      : shape.unknownKeys === 'strip'
        ? ''
        : `.${shape.unknownKeys}()`;
    const schema = `k.object(${tall(entries)})${policy}${this.checks(shape)}`;
    const hasOptional = !isRearranged(shape) && fields.some((field) => field.optional && !hasDefault(field.shape));
    return chained(hasOptional ? this.exact(schema) : schema, isRebuilt(shape) ? [rebuildCall(this.scope, shape)] : []);
  }

  private exact(schema: string): string {
    const exact = this.scope.support('exact');
    return schema.includes('\n') ? `${exact}(\n${indent(schema)},\n)` : `${exact}(${schema})`;
  }
}
