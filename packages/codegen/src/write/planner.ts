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
import type { Definition, EnumShape, ObjectShape, Shape, TupleShape, UnionShape } from '../model/shape.js';
import { pascalCase } from '../print/names.js';
import { ANYTHING, withSteps, type Measure, type Modifiers, type Plan, type Step } from '../print/plan.js';
import { access, indent, literal } from '../print/syntax.js';
import { objectCodec } from './codecs.js';
import { defaultSource } from './defaults.js';
import type { Scope } from './scope.js';
import { objectTest } from './support.js';
import { typeOf } from './types.js';

const MEASURES: Partial<Record<Shape['kind'], Measure>> = {
  string: 'string',
  number: 'number',
  bigint: 'number',
  array: 'array',
  tuple: 'array',
  set: 'collection',
  map: 'collection',
  object: 'object',
  record: 'object',
};

function stepsOf({ kind, checks = [] }: Shape): Step[] {
  return checks
    .filter(({ method }) => method !== 'int')
    .map(({ method, argument }) => ({
      name: method.replace(/Keys$/, ''),
      args: argument === undefined ? [] : [literal(argument)],
      measure: MEASURES[kind]!,
    }));
}

/** Makes plans of the shapes of types. What only types need, such as a codec or a cast, is written here around a printed part. */
export class ShapePlanner {
  private readonly used: Definition[] = [];
  /** Names the classes that the part in hand needs. */
  private hint = '';

  constructor(
    private readonly scope: Scope,
    /** Whether a definition's constant has its value by now. */
    private readonly isReady: (definition: Definition) => boolean,
  ) {}

  /** The source of a definition's schema. */
  source({ name, shape }: Definition): string {
    this.hint = pascalCase(name);
    return this.text(this.plan(shape));
  }

  /** The definitions that plans have named since the last call. */
  takeUsed(): Definition[] {
    return this.used.splice(0);
  }

  private text(plan: Plan): string {
    return this.scope.printer.adopted(plan, `${this.hint}Fields`).text;
  }

  /** An expression that has the methods of the flavour, if that has any. */
  private code(text: string): Plan {
    const { flavour } = this.scope.printer;
    return { kind: 'code', text, flavour: flavour === 'class' ? undefined : flavour };
  }

  private cast(plan: Plan, ...types: string[]): Plan {
    return this.code(`(${this.text(plan)} as unknown as ${this.scope.schemaType(types)})`);
  }

  private plan(shape: Shape, absence?: Modifiers['absence']): Plan {
    const absent = hasDefault(shape) || givesUndefined(shape) ? undefined : absence;
    const plan = shape.kind === 'union' ? this.union(shape, absent) : { ...this.bare(shape), absence: absent };
    const readonly = 'readonly' in shape && shape.readonly;
    const filling = shape.default && {
      source: defaultSource(this.scope, shape),
      as: 'output' as const,
      type: (): string => typeOf(this.scope, shape, 'value'),
    };
    return { kind: 'union', branches: [{ ...plan, readonly }], default: filling, meta: shape.meta };
  }

  private bare(shape: Exclude<Shape, UnionShape>): Plan {
    const { scope } = this;
    const steps = stepsOf(shape);
    switch (shape.kind) {
      case 'object':
        return this.object(shape);
      case 'tuple':
        return this.tuple(shape);
      case 'enum':
        return this.enum(shape);
      case 'literal':
        return { kind: 'enum', values: shape.values.map((value) => literal(value)) };
      case 'anyObject':
        return this.code(objectTest(scope, 'object', "'Expected object'"));
      case 'date':
        if (!shape.text) return { kind: 'date' };
        return {
          kind: 'string',
          steps: [{ name: shape.text === 'date' ? 'isoDate' : 'isoDateTime' }, { name: 'toDate' }],
        };
      case 'narrowed':
        return this.cast(this.plan(shape.inner), typeOf(scope, shape, 'value'));
      case 'builtIn':
        return { kind: 'instance', of: scope.global(shape.name) };
      case 'array':
      case 'set':
        return { kind: shape.kind, item: this.plan(shape.item), steps };
      case 'map':
      case 'record':
        return { kind: shape.kind, key: this.plan(shape.key), item: this.plan(shape.item), steps };
      case 'handWritten':
        // `lazy` adopts any flavour's schema, and lets its module import this one.
        return { kind: 'lazy', target: { text: scope.imported(shape.schema, 'value') } };
      case 'reference': {
        this.used.push(shape.to);
        const text = scope.of(shape.to, 'schema');
        return this.isReady(shape.to) ? this.code(text) : { kind: 'lazy', target: { text } };
      }
      default:
        return { kind: shape.checks?.some(({ method }) => method === 'int') ? 'integer' : shape.kind, steps };
    }
  }

  private enum({ of, names, whole }: EnumShape): Plan {
    const name = this.scope.imported(of, 'value');
    const plan: Plan = whole
      ? { kind: 'nativeEnum', of: name }
      : { kind: 'enum', values: names.map((member) => access(name, member)) };
    const waits = of.file !== undefined && this.scope.surroundings.mayBeLoading(of.file);
    return waits ? { kind: 'lazy', target: { text: this.text(plan) } } : plan;
  }

  /** Outputs can be merged, but instances cannot: their classes must be put in order across the unions that name them. */
  private opened(member: Shape): readonly Shape[] {
    const target = member.kind === 'reference' && member.to.owner === this.scope.file ? member.to.shape : member;
    if (target.kind !== 'union' || target.base || hasDefault(member)) return [member];
    const holdsClass = formsOf(target).some((form) => classDepth(form) >= 0);
    return holdsClass ? target.members.flatMap((inner) => this.opened(inner)) : [member];
  }

  private union(shape: Shape & UnionShape, absence: Modifiers['absence']): Plan {
    const isPresent = ({ kind }: Shape): boolean => kind !== 'null' && kind !== 'undefined';
    const several = shape.members.filter(isPresent).length > 1;
    const members = several ? shape.members.flatMap((member) => this.opened(member)) : shape.members;
    const present = inTrialOrder(members.filter(isPresent));
    const keyOf = (plan: Plan): string =>
      JSON.stringify(plan, (_, value: unknown) => (typeof value === 'bigint' ? String(value) : value));
    const branches = [
      ...new Map(present.map((member) => this.plan(member)).map((plan) => [keyOf(plan), plan])).values(),
    ];
    return {
      kind: branches.length > 1 && mayLoseFields(present) ? 'anyOf' : 'union',
      branches: branches.length ? branches : [{ kind: 'never' }],
      nullable: members.some(({ kind }) => kind === 'null'),
      absence: members.some(({ kind }) => kind === 'undefined') ? 'optional' : absence,
    };
  }

  private tuple(shape: Shape & TupleShape): Plan {
    const { scope } = this;
    const { items, required, rest } = shape;
    const positions = items.map((item, index) => this.plan(item, index < required ? undefined : 'optional'));
    const plan: Plan = { kind: 'tuple', items: positions, rest: rest && this.plan(rest) };
    const last = items[required - 1];
    // A last item that takes `undefined` would pass as absent.
    const counted: Step[] =
      last && givesUndefined(last) ? [{ name: 'min', args: [String(required)], measure: 'array' }] : [];
    const steps = [...counted, ...stepsOf(shape)];
    if (!steps.length && !items.some(hasDefault)) return required === items.length ? plan : this.exact(plan);
    const checks: Step[] = steps.length ? [{ name: 'and', subject: { kind: 'array', item: ANYTHING, steps } }] : [];
    return this.cast(withSteps(plan, checks), typeOf(scope, shape, 'value'), typeOf(scope, shape, 'data'));
  }

  private object(shape: Shape & ObjectShape): Plan {
    const { scope, hint } = this;
    const { indexKey } = shape;
    const declared = declaredFields(shape);
    const others = restOf(shape);
    // A codec leaves out a key that is `undefined`. Any other object passes it on.
    const passesOn = !isRearranged(shape);
    const { exactKeys } = scope.surroundings;
    const fields = declared.map(({ key, shape: value, optional, holdsUndefined }) => {
      const absence = passesOn && exactKeys && !holdsUndefined ? 'exactOptional' : 'optional';
      this.hint = hint + pascalCase(key);
      return { key, value: this.plan(value, optional ? absence : undefined) };
    });
    this.hint = hint;
    const rest = others && this.plan(others);
    const checks = stepsOf(shape);
    let plan: Plan = { kind: 'object', fields, unknownKeys: rest ? 'loose' : shape.unknownKeys, rest, steps: checks };
    if (indexKey) {
      const steps: Step[] = [{ name: 'and', subject: { kind: 'record', key: this.plan(indexKey.key), item: rest! } }];
      if (checks.length)
        steps.push({
          name: 'pipe',
          subject: { kind: 'record', key: { kind: 'string' }, item: ANYTHING, steps: checks },
        });
      plan = { kind: 'object', fields, unknownKeys: 'strip', steps };
      if (!isRebuilt(shape)) return this.cast(plan, typeOf(scope, shape, 'value'), typeOf(scope, shape, 'data'));
    }
    const hasOptional = passesOn && declared.some((field) => field.optional && !hasDefault(field.shape));
    const typed = hasOptional && (!exactKeys || rest) ? this.exact(plan) : plan;
    return isRebuilt(shape) ? this.code(objectCodec(scope, shape, this.text(typed))) : typed;
  }

  /** Types a schema's optional parts without `undefined`, where `exactOptional` cannot or must not. */
  private exact(plan: Plan): Plan {
    const [exact, schema] = [this.scope.support('exact'), this.text(plan)];
    return this.code(schema.includes('\n') ? `${exact}(\n${indent(schema)},\n)` : `${exact}(${schema})`);
  }
}
