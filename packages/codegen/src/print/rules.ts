import { isBare, type Plan, type Spelt, type Step } from './plan.js';
import { defaultArguments, isSize, listed, metaCalls, renames, type Pen, type Speller } from './speller.js';
import { arrow, brackets, call, key, tall } from './syntax.js';

/** The names of kinds and steps, where they are not fluent's. */
const NAMES: Readonly<Record<string, string>> = {
  unknown: 'any',
  nativeEnum: 'enumOf',
  instance: 'instanceOf',
  array: 'list',
  oneOf: 'exactlyOne',
  gt: 'moreThan',
  lt: 'lessThan',
  regex: 'pattern',
  safe: 'safeInteger',
};

/** A kind's function, its own arguments, and the rules that belong to it. */
interface Call {
  readonly callee: string;
  readonly args: readonly string[];
  readonly rules: readonly string[];
}

function kind(plan: Plan<Spelt>, pen: Pen): Call {
  const make = (name: string, ...args: string[]): Call => ({ callee: name, args, rules: [] });
  const own = NAMES[plan.kind] ?? plan.kind;
  switch (plan.kind) {
    case 'null':
    case 'undefined':
      return make('literal', plan.kind);
    case 'enum':
      return plan.values.length > 1 ? make('enumOf', brackets(plan.values)) : make('literal', plan.values[0]!);
    case 'nativeEnum':
    case 'instance':
      return make(own, plan.of);
    case 'templateLiteral':
      return make(own, brackets(listed(plan.parts, pen)));
    case 'array':
    case 'set':
    case 'iterable':
      return make(own, pen.part(plan.item));
    case 'not':
      return { ...make('any'), rules: [call(pen.name('not'), [pen.part(plan.item)])] };
    case 'record':
    case 'map':
      return make(own, pen.part(plan.key), pen.part(plan.item));
    case 'tuple': {
      const items = brackets(listed(plan.items, pen));
      return plan.rest ? make('looseTuple', items, pen.part(plan.rest)) : make('tuple', items);
    }
    case 'union':
    case 'anyOf':
    case 'oneOf':
      return make(own, brackets(listed(plan.branches, pen)));
    case 'object': {
      const fields = tall(plan.fields.map((field) => `${key(field.key)}: ${pen.part(field.value, field.key)}`));
      if (plan.base)
        return make('withRules', call(pen.name('extend'), [pen.part({ kind: 'reference', to: plan.base }), fields]));
      const rules =
        plan.unknownKeys === 'strip' ? [] : [call(pen.name(plan.unknownKeys), plan.rest ? [pen.part(plan.rest)] : [])];
      return { ...make('object', fields), rules };
    }
    case 'lazy':
      return make('lazy', arrow('', plan.target.text));
    case 'code':
      return make('withRules', plan.text);
    default:
      return make('coerced' in plan && plan.coerced ? `coerce.${own}` : own);
  }
}

function text({ callee, args, rules }: Call, pen: Pen): string {
  if (callee === 'withRules' && !rules.length) return args[0]!;
  return call(
    callee.replace(/^\w+/, (name) => pen.name(name)),
    rules.length ? [...args, brackets(rules)] : args,
  );
}

function withStep(made: Call, step: Step, pen: Pen): Call {
  const { name, args = [], measure, subject, of } = step;
  const add = (rule: string, ...given: string[]): Call => ({ ...made, rules: [...made.rules, call(rule, given)] });
  if (subject?.kind === 'not' && name === 'and' && isBare(subject)) return add(pen.name('not'), pen.part(subject.item));
  if (subject && name === 'and')
    return { callee: 'allOf', args: [brackets([text(made, pen), pen.part(subject)])], rules: [] };
  if (subject) return add(pen.name('pipe'), pen.part(subject));
  if (of) return add(pen.name(of, 'checks'), ...args);
  return add(
    pen.name(isSize(step) ? `${name}Length` : measure === 'file' ? `${name}Bytes` : (NAMES[name] ?? name)),
    ...args,
  );
}

export const rules: Speller = {
  spells: (plan) => !renames(plan),
  write(plan, pen) {
    const { nullable, absence, fallback, default: filling } = plan;
    const rule = (name: string, ...args: string[]): string => call(pen.name(name), args);
    const add = (to: Call, more: readonly string[]): Call => ({ ...to, rules: [...to.rules, ...more] });
    let made = (plan.steps ?? []).reduce((each, step) => withStep(each, step, pen), kind(plan, pen));
    made = add(
      made,
      [plan.readonly && 'readonly', nullable && 'nullable', absence].flatMap((name) => (name ? rule(name) : [])),
    );
    // A rule's type is that of the list's kind, which `null` is not.
    if (filling?.source === 'null' || fallback === 'null')
      made = { callee: 'withRules', args: [text(made, pen)], rules: [] };
    if (filling?.as === 'input')
      made = { callee: 'withRules', args: [rule('prefault', text(made, pen), filling.source)], rules: [] };
    else if (filling) made = add(made, [rule('withDefault', ...defaultArguments(filling))]);
    const last = [...(fallback ? [rule('fallback', fallback)] : []), ...metaCalls(plan).map((each) => rule(...each))];
    return text(add(made, last), pen);
  },
};
