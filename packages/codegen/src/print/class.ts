import { withoutModifiers, type Plan, type Spelt, type Step } from './plan.js';
import { FORMATS, listed, metaCalls, renames, type Pen, type Speller } from './speller.js';
import { arrow, braces, brackets, call, quote } from './syntax.js';

const BOUNDS = ['min', 'max', 'gt', 'lt', 'multipleOf'];
const NUMBERS = [...BOUNDS, 'safe', 'fractional'];
const ITEMS = ['min', 'max', 'unique', 'contains', 'excludes'];
const TEXT_CONVERSIONS = ['trim', 'toLowerCase', 'toUpperCase'];

/** The options of each kind's field, in the order in which it runs them. `checks` come last in all. */
const OPTIONS: Readonly<Partial<Record<Plan['kind'], readonly string[]>>> = {
  string: [...TEXT_CONVERSIONS, 'min', 'max', 'pattern', 'format', 'startsWith', 'endsWith', 'includes'],
  number: NUMBERS,
  anyNumber: NUMBERS,
  integer: NUMBERS,
  bigint: BOUNDS,
  date: ['min', 'max', 'after', 'before', 'within'],
  file: ['min', 'max', 'mime'],
  array: ITEMS,
  iterable: ITEMS,
  set: ['min', 'max'],
  map: ['min', 'max'],
  record: ['min', 'max'],
};

/** A property by one of these names would hide a member of the class. */
const MEMBERS = /^(?:constructor|__proto__|toString|is|(?:parse|validate)(?:Async)?|~.*)$/;

function optionName({ name, measure, of }: Step): string {
  if (of) return 'checks';
  if (FORMATS.has(name)) return 'format';
  return { regex: 'pattern', ...(measure === 'date' && { gt: 'after', lt: 'before' }) }[name] ?? name;
}

function optionsFor(steps: readonly Step[], pen: Pen): string[] {
  const checks = steps.flatMap(({ of, args = [] }) => (of ? call(pen.name(of, 'checks'), args) : []));
  const own = steps
    .filter(({ of }) => !of)
    .map((step) => {
      const args = [...(FORMATS.has(step.name) ? [quote(step.name)] : []), ...(step.args ?? [])];
      return `${optionName(step)}: ${args.length > 1 ? brackets(args) : (args[0] ?? 'true')}`;
    });
  return checks.length ? [...own, `checks: ${brackets(checks)}`] : own;
}

/** The steps in runs that one field's options can say in that order. A step with a subject is a run by itself. */
function runsOf({ kind, steps = [] }: Plan): Step[][] {
  const rank = (step: Step): number => [...(OPTIONS[kind] ?? []), 'checks'].indexOf(optionName(step));
  const runs: Step[][] = [[]];
  for (const step of steps) {
    const last = runs.at(-1)!.at(-1);
    if (step.subject ?? (last && (last.subject ?? (!step.of && rank(step) <= rank(last))))) runs.push([]);
    runs.at(-1)!.push(step);
  }
  return runs;
}

function modifierOptions(plan: Plan): string[] {
  const { absence, fallback, default: filling } = plan;
  return [
    plan.readonly && 'readonly: true',
    plan.nullable && 'nullable: true',
    absence && `${absence}: true`,
    filling && `${filling.as === 'input' ? 'prefault' : 'default'}: ${filling.source}`,
    filling?.as === 'outputOnNull' && 'onNull: true',
    fallback && `fallback: ${fallback}`,
    ...metaCalls(plan).map(([name, argument]) => `${name === 'meta' ? name : 'description'}: ${argument}`),
  ].filter((option) => typeof option === 'string');
}

/** A field of the plan's kind. With no options, what is a source already stays as it is. */
function field(plan: Plan<Spelt>, options: readonly string[], pen: Pen): string {
  const make = (name: string, args: readonly string[], own: readonly string[] = []): string => {
    const all = [...own, ...options];
    const callee = name ? `${pen.name('Field')}.${name}` : `new ${pen.name('Field')}`;
    return call(callee, all.length ? [...args, braces(all)] : args);
  };
  switch (plan.kind) {
    case 'null':
    case 'undefined':
      return make('literal', [plan.kind]);
    case 'enum':
      return plan.values.length > 1 ? make('enum', [brackets(plan.values)]) : make('literal', plan.values);
    case 'nativeEnum':
      return make('enum', [plan.of]);
    case 'templateLiteral':
      return make(plan.kind, [brackets(listed(plan.parts, pen))]);
    case 'array':
    case 'set':
    case 'iterable':
    case 'not':
      return make(plan.kind === 'array' ? 'list' : plan.kind, [pen.part(plan.item)]);
    case 'record':
    case 'map':
      return make(plan.kind, [pen.part(plan.key), pen.part(plan.item)]);
    case 'tuple':
      return make('tuple', [brackets(listed(plan.items, pen))], plan.rest ? [`rest: ${pen.part(plan.rest)}`] : []);
    case 'union':
    case 'anyOf':
    case 'oneOf':
      return make(plan.kind, [brackets(listed(plan.branches, pen))]);
    case 'instance':
    case 'object':
    case 'lazy':
    case 'code': {
      const source =
        plan.kind === 'instance'
          ? call(pen.name('instance'), [plan.of])
          : plan.kind === 'object'
            ? pen.part({ ...withoutModifiers(plan), steps: [] })
            : plan.kind === 'lazy'
              ? arrow('', plan.target.text)
              : plan.text;
      return options.length ? make('', [source]) : source;
    }
    default:
      return make(plan.kind, [], 'coerced' in plan && plan.coerced ? ['coerce: true'] : []);
  }
}

/** A field, with further options such as its `key`. */
export function writeField(plan: Plan<Spelt>, pen: Pen, more: readonly string[] = []): string {
  const [first, ...later] = runsOf(plan);
  const outer = [...more, ...modifierOptions(plan)];
  if (!later.length) return field(plan, [...optionsFor(first!, pen), ...outer], pen);
  // A later run needs only the type again, and none of what is inside.
  const again = { ...plan, coerced: false, ...('item' in plan && { item: { kind: 'unknown' } }) } as Plan<Spelt>;
  const sources = later.map((run) =>
    run[0]!.subject ? pen.part(run[0]!.subject) : field(again, optionsFor(run, pen), pen),
  );
  // A list takes no function.
  const item = (source: string): string =>
    source.startsWith('() =>') ? call(`new ${pen.name('Field')}`, [source]) : source;
  const list = brackets([field(plan, optionsFor(first!, pen), pen), ...sources].map(item));
  return call(`new ${pen.name('Field')}`, outer.length ? [list, braces(outer)] : [list]);
}

export const classes: Speller = {
  spells(plan) {
    if (plan.kind === 'object' && plan.fields.some(({ key, name = key }) => MEMBERS.test(name))) return false;
    // `unknownValues` does not show in a class's type, so it is used only where no other flavour will do.
    if (plan.kind === 'object' && plan.rest && !renames(plan)) return false;
    const known = ['and', 'checks', ...(OPTIONS[plan.kind] ?? [])];
    return (plan.steps ?? []).every((step) => known.includes(optionName(step)));
  },
  write: writeField,
};
