import { dotPath, printValue } from '@kit/core/internal';
import { conjunctsOf, type Rules } from '../read/rules.js';
import { isOpen, outlineOf } from './outline.js';

const MOST_KEYS = 6;
const MOST_VALUES = 10;

function cut(texts: readonly string[], most: number): string[] {
  return texts.length > most ? [...texts.slice(0, most), '...'] : [...texts];
}

/** The first of the schemas that must all hold for which `read` gives something. */
function find<T>(root: Rules, read: (rules: Rules) => T | undefined): T | undefined {
  const all = new Set([root]);
  for (const rules of all) {
    const found = read(rules);
    if (found !== undefined) return found;
    for (const other of conjunctsOf(rules)) all.add(other);
  }
  return undefined;
}

function objectText(rules: Rules, depth: number): string {
  const { properties, required } = outlineOf(rules);
  const schemas = new Map(properties);
  // A message has room for a few keys, and those that are needed say most.
  const keys = [...new Set(depth > 0 ? [...schemas.keys(), ...required] : [...required, ...schemas.keys()])];
  const entries = keys.map((key) => {
    const schema = depth > 0 ? schemas.get(key) : undefined;
    return `${dotPath([key])}${required.includes(key) ? '' : '?'}${schema ? `: ${describe(schema, depth - 1)}` : ''}`;
  });
  return keys.length ? `{ ${cut(entries, depth > 0 ? Infinity : MOST_KEYS).join(', ')} }` : 'object';
}

function stringText(rules: Rules): string {
  const form = find(rules, ({ format, pattern }) => format ?? (pattern && `/${pattern.source}/`));
  return form ? `string (${form})` : 'string';
}

/** Describes what a schema takes, `depth` levels down. It gives the outline, not each keyword. */
export function describe(rules: Rules, depth: number): string {
  const outline = outlineOf(rules);
  if (outline.values?.length) return cut([...new Set(outline.values)].map(printValue), MOST_VALUES).join(' | ');
  if (isOpen(outline)) {
    if (outline.properties.length + outline.required.length) return objectText(rules, depth);
    return stringText(rules) === 'string' ? 'a value' : stringText(rules);
  }
  const texts = outline.types.map((type) => {
    if (type === 'object') return objectText(rules, depth);
    if (type === 'string') return stringText(rules);
    if (type === 'number' && find(rules, (each) => each.type)?.includes('integer')) return 'integer';
    const items = type === 'array' && depth > 0 ? find(rules, (each) => each.items) : undefined;
    return items ? `Array<${describe(items, depth - 1)}>` : type;
  });
  return texts.join(' | ') || 'never';
}
