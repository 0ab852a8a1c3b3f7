import type { Plan, Spelt, Step } from './plan.js';
import { defaultArguments, listed, metaCalls, renames, type Pen, type Speller } from './speller.js';
import { arrow, brackets, call, chained, key, tall } from './syntax.js';

/** The head of the chain, and the calls that belong to its kind. */
function kind(plan: Plan<Spelt>, pen: Pen): [head: string, ...calls: string[]] {
  const make = (name: string, ...args: string[]): string => call(pen.name(name), args);
  switch (plan.kind) {
    case 'enum':
      return [plan.values.length > 1 ? make('enum', brackets(plan.values)) : make('literal', plan.values[0]!)];
    case 'nativeEnum':
      return [make('enum', plan.of)];
    case 'instance':
      return [make('instanceOf', plan.of)];
    case 'templateLiteral':
      return [make(plan.kind, brackets(listed(plan.parts, pen)))];
    case 'array':
    case 'set':
    case 'iterable':
    case 'not':
      return [make(plan.kind, pen.part(plan.item))];
    case 'record':
    case 'map':
      return [make(plan.kind, pen.part(plan.key), pen.part(plan.item))];
    case 'tuple':
      return [
        make('tuple', brackets(listed(plan.items, pen))),
        ...(plan.rest ? [call('rest', [pen.part(plan.rest)])] : []),
      ];
    case 'union':
    case 'anyOf':
    case 'oneOf':
      return [make(plan.kind, brackets(listed(plan.branches, pen)))];
    case 'object': {
      const fields = tall(plan.fields.map((field) => `${key(field.key)}: ${pen.part(field.value, field.key)}`));
      if (plan.base) return [call(`${pen.part({ kind: 'reference', to: plan.base })}.extend`, [fields])];
      const policy =
        plan.unknownKeys === 'strip' ? [] : [call(plan.unknownKeys, plan.rest ? [pen.part(plan.rest)] : [])];
      return [make('object', fields), ...policy];
    }
    case 'lazy':
      return [make('lazy', arrow('', plan.target.text))];
    case 'code':
      return [plan.flavour === 'fluent' ? plan.text : make('from', plan.text)];
    default:
      return ['coerced' in plan && plan.coerced ? `${pen.name('coerce')}.${plan.kind}()` : make(plan.kind)];
  }
}

function step({ name, args = [], measure, subject, of }: Step, pen: Pen): string {
  if (subject) return call(name, [pen.part(subject)]);
  if (of) return call('check', [call(pen.name(of, 'checks'), args)]);
  if (measure === 'object') return call(`${name}Keys`, args);
  return call(measure === 'date' ? ({ gt: 'after', lt: 'before' }[name] ?? name) : name, args);
}

function modifiers(plan: Plan): string[] {
  const { nullable, absence, fallback, default: filling } = plan;
  const flags = nullable && absence === 'optional' ? ['nullish'] : [nullable && 'nullable', absence];
  return [
    ...[plan.readonly && 'readonly', ...flags].flatMap((name) => (name ? `${name}()` : [])),
    ...(filling ? [call(filling.as === 'input' ? 'prefault' : 'default', defaultArguments(filling))] : []),
    ...(fallback ? [call('fallback', [fallback])] : []),
    ...metaCalls(plan).map(([name, argument]) => call(name, [argument])),
  ];
}

export const fluent: Speller = {
  spells: (plan) => !renames(plan),
  write(plan, pen) {
    const [head, ...calls] = kind(plan, pen);
    return chained(head, [...calls, ...(plan.steps ?? []).map((each) => step(each, pen)), ...modifiers(plan)]);
  },
};
