import { dotPath, printValue, wantedBy, type Node, type Wanted, type WantedCheck } from '@kit/core/internal';
import { withConjuncts, type Rules } from '../read/rules.js';
import { isOpen, summaryOf } from './summary.js';
import { numberChecks, stringChecks } from './values.js';

const MOST_KEYS = 6;
const MOST_VALUES = 10;

function cut(texts: readonly string[], most: number): string[] {
  return texts.length > most ? [...texts.slice(0, most), '...'] : [...texts];
}

/** The first of the schemas that must all hold for which `read` gives something. */
function find<T>(root: Rules, read: (rules: Rules) => T | undefined): T | undefined {
  return withConjuncts(root)
    .map(read)
    .find((found) => found !== undefined);
}

function objectText(rules: Rules, depth: number): string {
  const { properties, required } = summaryOf(rules);
  const schemas = new Map(properties);
  // A message has room for a few keys, and those that are needed say most.
  const keys = [...new Set(depth > 0 ? [...schemas.keys(), ...required] : [...required, ...schemas.keys()])];
  const entries = keys.map((key) => {
    const schema = depth > 0 ? schemas.get(key) : undefined;
    return `${dotPath([key])}${required.includes(key) ? '' : '?'}${schema ? `: ${describe(schema, depth - 1)}` : ''}`;
  });
  return keys.length ? `{ ${cut(entries, depth > 0 ? Infinity : MOST_KEYS).join(', ')} }` : 'object';
}

/** A type with the keywords that most often tell two branches of it apart. */
function withFacts(type: string, rules: Rules): string {
  const fact = (label: string, read: (each: Rules) => unknown): string[] => {
    const value = find(rules, read) as string | number | RegExp | undefined;
    return value === undefined ? [] : [`${label}${value instanceof RegExp ? `/${value.source}/` : value}`];
  };
  const facts =
    type === 'string'
      ? [
          ...fact('', (each) => each.format ?? each.pattern),
          ...fact('length >= ', (each) => each.minLength),
          ...fact('length <= ', (each) => each.maxLength),
        ]
      : [...fact('>= ', (each) => each.minimum), ...fact('<= ', (each) => each.maximum)];
  return facts.length ? `${type} (${facts.join(', ')})` : type;
}

/** Describes what a schema takes, `depth` levels down. It gives the summary, not each keyword. */
export function describe(rules: Rules, depth: number): string {
  const summary = summaryOf(rules);
  if (summary.values?.length) return cut([...new Set(summary.values)].map(printValue), MOST_VALUES).join(' | ');
  if (isOpen(summary)) {
    if (summary.properties.length + summary.required.length) return objectText(rules, depth);
    return [withFacts('string', rules), withFacts('number', rules)].find((text) => text.endsWith(')')) ?? 'a value';
  }
  const texts = summary.types.map((type) => {
    if (type === 'object') return objectText(rules, depth);
    if (type === 'string') return withFacts(type, rules);
    if (type === 'number')
      return withFacts(find(rules, (each) => each.type)?.includes('integer') ? 'integer' : type, rules);
    const items = type === 'array' && depth > 0 ? find(rules, (each) => each.items) : undefined;
    return items ? `Array<${describe(items, depth - 1)}>` : type;
  });
  return texts.join(' | ') || 'never';
}

/** What a schema takes, as the alternatives that a message can name. */
export function wantedByRules(rules: Rules): Wanted[] {
  const summary = summaryOf(rules);
  if (summary.values) return [...new Set(summary.values)].map((value) => ({ value: [value] }));
  const checksOf = (read: (each: Rules) => Node[]): WantedCheck[] =>
    (find(rules, (each) => (read(each).length ? read(each) : undefined)) ?? []).flatMap(
      (node) => wantedBy(node)[0]!.checks ?? [],
    );
  const all = summary.types.map((type): Wanted => {
    if (type === 'object') return { type, keys: summary.required };
    if (type === 'string') return { type, checks: checksOf(stringChecks) };
    if (type !== 'number') return { type };
    return {
      type: find(rules, (each) => each.type)?.includes('integer') ? 'integer' : type,
      checks: checksOf(numberChecks),
    };
  });
  if (!isOpen(summary)) return all;
  // Without `type`, the keywords suggest the types that are meant.
  const meant = all.filter(({ keys, checks }) => keys?.length ?? checks?.length);
  return meant.length ? meant : [{}];
}
