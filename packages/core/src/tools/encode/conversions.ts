import { ConvertNode, type Conversion, type ConversionName } from '../../conversions/conversion.js';
import { decodeBase64, encodeBase64 } from '../../conversions/text.js';
import { isKind } from '../../engine/kind.js';
import { baseOf, type Node } from '../../engine/node.js';
import { withRecipe } from '../../engine/recipe.js';
import { format } from '../../formats/format.js';
import { BIGINT, BOOLEAN, DATE, INTEGER, NUMBER, STRING, TypeNode, UNKNOWN } from '../../kinds/leaves/type.js';
import { withStep, type Step } from '../../kinds/wrappers/checked.js';
import { isPlain, type Bag } from '../../values/properties.js';
import { NOT_ENCODABLE } from './forward.js';
import { BackNode } from './output-checks.js';
import { SPELLINGS, type Spellings } from './spellings.js';

/** The conversions that only tidy text, by the format of what they give. */
const TIDYING: Readonly<Record<string, readonly [format: string, expected: string] | undefined>> = {
  trim: ['trimmed', 'text without spaces around it'],
  toLowerCase: ['lowercase', 'lower-case text'],
  toUpperCase: ['uppercase', 'upper-case text'],
};

/** Whether a node may have given this value, as far as its built-in checks tell. It calls no user code. */
function mayGive(node: Node, value: unknown): boolean {
  if (node.kind === 'lazy') return true;
  if (isKind<ConvertNode>(node, 'convert')) {
    const { name, convert } = node.conversion;
    return !TIDYING[name] || (typeof value === 'string' && convert(value as never) === value);
  }
  const { inner, next, branches, steps = [] } = node;
  if (branches) return branches.some((branch) => mayGive(branch, value));
  if (!inner) return node.test?.(value) ?? true;
  if (next) return (!next.passive || mayGive(inner, value)) && mayGive(next, value);
  return mayGive(inner, value) && steps.every((step) => mayGive(step, value));
}

/** Writes a value as the nodes before the conversion want it. If nothing suits, they report what is wrong. */
function writer({ usual, others }: Spellings, before: readonly Node[]): (value: never) => unknown {
  const limits = before.filter((node) => node.kind !== 'type' || node.type !== 'string');
  if (limits.length === 0 && before.length > 0) return usual;
  const suits = (value: unknown): boolean => before.every((node) => mayGive(node, value));
  return (value) => {
    const text = usual(value);
    if (text !== undefined && suits(text)) return text;
    if (text !== undefined) for (const other of others(value, text)) if (suits(other)) return other;
    // These conversions also take the type that they give.
    return suits(value) ? value : text;
  };
}

/** JSON text, unless that would drop or alter a part, as it would a `Date` or `NaN`. An absent key is no loss. */
function toJson(root: unknown): string | undefined {
  function exact(this: Bag, key: string): unknown {
    const value = this[key];
    const scalar = value === null || ['string', 'boolean'].includes(typeof value) || Number.isFinite(value);
    const absent = value === undefined && !Array.isArray(this);
    if (scalar || absent || Array.isArray(value) || isPlain(value)) return value;
    throw new TypeError('Not JSON');
  }
  try {
    return JSON.stringify(root, exact);
  } catch {
    return undefined;
  }
}

function writing(name: ConversionName, convert: Conversion['convert']): Node {
  return new ConvertNode({ name, gives: 'string', convert }, () => NOT_ENCODABLE);
}

/** Writes JSON text. */
export function jsonWriter(): Node {
  return withRecipe(writing('toJson', toJson), { jsonWriter });
}

/** Writes a value of this type as text that the nodes before it take. */
export function textWriter(type: string, before: readonly Node[]): Node {
  return withRecipe(writing('toText', writer(SPELLINGS[type]!, before)), { textWriter }, type, before);
}

/** Takes text that a conversion leaves as it is. */
export function tidyCheck(node: ConvertNode): Step {
  const check = format<string>(...TIDYING[node.conversion.name]!, (value) => node.convert(value as never) === value);
  return withRecipe(check, { tidyCheck }, node);
}

/** The way back from a built-in conversion, if it has one. `before` are the nodes whose output it gets. */
export function reverseConversion(node: ConvertNode, before: readonly Node[]): Node | undefined {
  const { name, gives } = node.conversion;
  const text = new TypeNode(STRING);

  // Untidy text would not come back as it is.
  if (TIDYING[name]) return withStep(text, tidyCheck(node));
  if (name === 'fromJson') return new BackNode(new TypeNode(UNKNOWN), jsonWriter());
  if (name === 'decodeBase64') return new BackNode(text, encodeBase64());
  if (name === 'encodeBase64') return new BackNode(text, decodeBase64());
  const type = [INTEGER, NUMBER, BIGINT, BOOLEAN, DATE].find((each) => each.name === gives);
  if (!type) return name === 'coerce.string' ? text : undefined;
  // As under `coerce`, a value is left as it is, unless only text can get here.
  const asText = !name.startsWith('coerce.') || before.some((earlier) => baseOf(earlier).type === 'string');
  return asText ? new BackNode(new TypeNode(type), textWriter(gives, before)) : new TypeNode(type);
}
