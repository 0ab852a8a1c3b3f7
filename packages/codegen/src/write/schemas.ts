import {
  classDepth,
  declaredFields,
  formsOf,
  givesUndefined,
  hasDefault,
  isRearranged,
  isRebuilt,
  restOf,
} from '../model/facts.js';
import { inTrialOrder, mayLoseFields } from '../model/overlap.js';
import type { Definition, EnumShape, Field, ObjectShape, Shape, TupleShape, UnionShape } from '../model/shape.js';
import { objectCodec } from './codecs.js';
import { defaultSource } from './defaults.js';
import type { Scope } from './scope.js';
import { access, brackets, call, chained, indent, key, literal, tall } from '../print/syntax.js';
import { typeOf } from './types.js';

/** The method that lets a value be absent. */
type Absence = 'optional' | 'exactOptional';

/** Writes shapes as fluent chains. */
export class SchemaWriter {
  private readonly used: Definition[] = [];

  constructor(
    private readonly scope: Scope,
    /** Whether a definition's constant has its value by now. */
    private readonly isReady: (definition: Definition) => boolean,
  ) {}

  chain(shape: Shape, absence?: Absence): string {
    const { description, ...more } = shape.meta ?? {};
    const absent = hasDefault(shape) || givesUndefined(shape) ? undefined : absence;
    const calls = [
      ...(shape.default ? [call('default', [defaultSource(this.scope, shape)])] : []),
      ...(Object.keys(more).length ? [call('meta', [literal(more)])] : []),
      ...(description ? [call('describe', [literal(description)])] : []),
    ];
    if (shape.kind === 'union') return chained(this.union(shape, absent), calls);
    const frozen = 'readonly' in shape && shape.readonly ? '.readonly()' : '';
    return chained(this.bare(shape) + frozen + (absent ? `.${absent}()` : ''), calls);
  }

  /** The definitions that chains have named since the last call. */
  takeUsed(): Definition[] {
    return this.used.splice(0);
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
        this.used.push(shape.to);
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

  /** Outputs can be merged, but instances cannot: their classes must be put in order across the unions that name them. */
  private opened(member: Shape): readonly Shape[] {
    const target = member.kind === 'reference' && member.to.owner === this.scope.file ? member.to.shape : member;
    if (target.kind !== 'union' || target.base || hasDefault(member)) return [member];
    const holdsClass = formsOf(target).some((form) => classDepth(form) >= 0);
    return holdsClass ? target.members.flatMap((inner) => this.opened(inner)) : [member];
  }

  private union(shape: Shape & UnionShape, absence: Absence | undefined): string {
    const isPresent = ({ kind }: Shape): boolean => kind !== 'null' && kind !== 'undefined';
    const several = shape.members.filter(isPresent).length > 1;
    const members = several ? shape.members.flatMap((member) => this.opened(member)) : shape.members;
    const present = inTrialOrder(members.filter(isPresent));
    const branches = [...new Set(present.map((member) => this.chain(member)))];
    const schema =
      branches.length > 1
        ? `k.${mayLoseFields(present) ? 'anyOf' : 'union'}(${brackets(branches)})`
        : (branches[0] ?? 'k.never()');
    const nullable = members.some(({ kind }) => kind === 'null');
    const absent = members.some(({ kind }) => kind === 'undefined') ? 'optional' : absence;
    if (nullable && absent === 'optional') return `${schema}.nullish()`;
    return schema + (nullable ? '.nullable()' : '') + (absent ? `.${absent}()` : '');
  }

  private tuple(shape: Shape & TupleShape): string {
    const { scope } = this;
    const { items, required, rest } = shape;
    const list = brackets(items.map((item, index) => this.chain(item, index < required ? undefined : 'optional')));
    const schema = `k.tuple(${list})${rest ? `.${call('rest', [this.chain(rest)])}` : ''}`;
    const last = items[required - 1];
    // A last item that takes `undefined` would pass as absent.
    const counted =
      last && givesUndefined(last)
        ? `.refine((items) => items.length >= ${required}, 'Expected ${required} items')`
        : '';
    const checked = shape.checks ? `.pipe(k.array(k.unknown())${this.checks(shape)})` : '';
    if (!counted && !checked && !items.some(hasDefault)) return required === items.length ? schema : this.exact(schema);
    return `(${schema}${counted}${checked} as unknown as k.Chain<${typeOf(scope, shape, 'value')}, ${typeOf(scope, shape, 'data')}>)`;
  }

  private object(shape: Shape & ObjectShape): string {
    const fields = declaredFields(shape);
    const rest = restOf(shape);
    // A codec leaves out a key that is `undefined`. Any other object passes it on.
    const passesOn = !isRearranged(shape);
    const { exactKeys } = this.scope.surroundings;
    const entry = ({ key: name, shape: value, optional, holdsUndefined }: Field): string => {
      const absence = passesOn && exactKeys && !holdsUndefined ? 'exactOptional' : 'optional';
      return `${key(name)}: ${this.chain(value, optional ? absence : undefined)}`;
    };
    const policy = shape.indexKey
      ? `.and(${call('k.record', [this.chain(shape.indexKey.key), this.chain(rest!)])})`
      : rest
        ? `.loose(${this.chain(rest)})`
        : shape.unknownKeys === 'strip'
          ? ''
          : `.${shape.unknownKeys}()`;
    const checks = this.checks(shape);
    const counted = shape.indexKey && checks ? `.pipe(k.record(k.string(), k.unknown())${checks})` : checks;
    const schema = `k.object(${tall(fields.map(entry))})${policy}${counted}`;
    if (shape.indexKey && !isRebuilt(shape))
      return `(${schema} as unknown as k.Chain<${typeOf(this.scope, shape, 'value')}, ${typeOf(this.scope, shape, 'data')}>)`;
    const hasOptional = passesOn && fields.some((field) => field.optional && !hasDefault(field.shape));
    const typed = hasOptional && (!exactKeys || rest) ? this.exact(schema) : schema;
    return isRebuilt(shape) ? objectCodec(this.scope, shape, typed) : typed;
  }

  /** Types a schema's optional parts without `undefined`, where `exactOptional` cannot or must not. */
  private exact(schema: string): string {
    const exact = this.scope.support('exact');
    return schema.includes('\n') ? `${exact}(\n${indent(schema)},\n)` : `${exact}(${schema})`;
  }
}
