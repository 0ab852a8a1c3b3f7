import type { CheckDefinition, Params } from '@kit/core/internal';
import { choice, either } from './combine.js';
import {
  anyCase,
  cidrPattern,
  DATE,
  DOTTED_HOST,
  DURATION,
  HTTP,
  MIXED_CASE,
  noneOf,
  timePattern,
} from './format-patterns.js';
import { isJson, nothing, type JsonSchema } from './json.js';
import { escapeText, patternOf } from './patterns.js';
import { FORMATS, note } from './structured/notes.js';

const SIZES: Readonly<Record<string, string>> = {
  string: 'Length',
  array: 'Items',
  object: 'Properties',
  file: 'Length',
};

function range({ min, max, exclusive }: Params): JsonSchema | undefined {
  const limit = min ?? max;
  if (typeof limit !== 'number') return undefined;
  if (!Number.isFinite(limit)) return limit > 0 === (min === undefined) ? {} : nothing();
  return min === undefined
    ? { [exclusive ? 'exclusiveMaximum' : 'maximum']: limit }
    : { [exclusive ? 'exclusiveMinimum' : 'minimum']: limit };
}

function urlPattern(protocols: unknown): string {
  return protocols
    ? `^(?:${(protocols as string[]).map(anyCase).join('|')}):`
    : `^${noneOf(['javascript', 'vbscript', 'data'])}://.`;
}

function format({ params, pattern }: CheckDefinition): JsonSchema | undefined {
  const { format: name, offset } = params;
  switch (name) {
    case 'email':
      return { format: params.international ? 'idn-email' : 'email' };
    case 'url':
      return { format: 'uri', pattern: urlPattern(params.protocols) };
    case 'httpUrl':
      return params.scheme
        ? { pattern: `^(?:${HTTP}(?:[^/?#@]*@)?)?${DOTTED_HOST}` }
        : { format: 'uri', pattern: `^${HTTP}(?:[^/?#@]*@)?${DOTTED_HOST}` };
    case 'domain':
      return { format: 'hostname', pattern: '\\.(?:[A-Za-z]{2,}|[Xx][Nn]--[A-Za-z\\d-]+)$' };
    case 'uri':
    case 'hostname':
    case 'ipv4':
    case 'ipv6':
      return { format: name };
    case 'uuid': {
      // The pattern of a version says where it is with a look-ahead, which OpenAI refuses.
      const version = /\{14\}(\d)/.exec(pattern!.source)?.[1];
      const hex = (count: number): string => `[\\dA-Fa-f]{${count}}`;
      const versioned = version && `^${hex(8)}-${hex(4)}-${version}${hex(3)}-[89ABab]${hex(3)}-${hex(12)}$`;
      return { format: name, ...(versioned && { pattern: versioned }) };
    }
    case 'isoDuration':
      return { pattern: DURATION };
    case 'ip':
      return { anyOf: [{ format: 'ipv4' }, { format: 'ipv6' }] };
    case 'cidr':
      return { pattern: cidrPattern() };
    case 'base64':
      return { contentEncoding: name, pattern: pattern!.source };
    case 'mixedCase':
      return { pattern: MIXED_CASE };
    case 'isoDate':
      return { format: 'date' };
    case 'isoTime':
      return offset === 'required' ? { format: 'time' } : { pattern: `^${timePattern(offset)}$` };
    case 'isoDateTime':
      return offset === 'required' ? { format: 'date-time' } : { pattern: `^${DATE}[Tt]${timePattern(offset)}$` };
    default:
      return pattern && { pattern: pattern.source };
  }
}

/** The keywords for a built-in check, or nothing if there are none. */
export function checkSchema(definition: CheckDefinition): JsonSchema | undefined {
  const { rule, params } = definition;
  const ifJson = (value: unknown, schema: () => JsonSchema): JsonSchema | undefined =>
    isJson(value) ? schema() : undefined;
  switch (rule) {
    case 'size': {
      const suffix = SIZES[params.type as string];
      return suffix === undefined ? suffix : { [('min' in params ? 'min' : 'max') + suffix]: params.min ?? params.max };
    }
    case 'range':
      return range(params);
    case 'multipleOf':
      return ifJson(params.step, () => ({ multipleOf: params.step }));
    case 'int':
      return { type: 'integer' };
    case 'safe':
      return { type: 'integer', minimum: Number.MIN_SAFE_INTEGER, maximum: Number.MAX_SAFE_INTEGER };
    case 'fractional':
      return { not: { type: 'integer' } };
    case 'mime':
      return either((params.types as string[]).map((contentMediaType) => ({ contentMediaType })));
    case 'characterClasses':
    case 'template':
    case 'pattern': {
      const pattern = definition.pattern && patternOf(definition.pattern);
      return pattern === undefined ? pattern : { pattern };
    }
    case 'includes':
    case 'startsWith':
    case 'endsWith':
      return {
        pattern: `${rule === 'startsWith' ? '^' : ''}${escapeText(params.text as string)}${rule === 'endsWith' ? '$' : ''}`,
      };
    case 'format':
      return format(definition);
    case 'notOneOf':
      return { not: choice((params.excluded as unknown[]).filter((value) => isJson(value))) };
    case 'equals':
      return ifJson(params.choices, () => choice(params.choices as unknown[]));
    case 'contains':
      return ifJson(params.item, () => ({ contains: { const: params.item } }));
    case 'excludes':
      return ifJson(params.item, () => ({ not: { contains: { const: params.item } } }));
    default:
      return undefined;
  }
}

/** Keywords that take all that a check does and more, for one that has no exact ones. */
export function widerSchema({ rule, params: { format: name, min, max } }: CheckDefinition): JsonSchema {
  // A code point has one to four bytes, and a grapheme has one code point or more.
  if (rule === 'byteLength') return typeof min === 'number' ? { minLength: Math.ceil(min / 4) } : { maxLength: max };
  if (rule === 'graphemes' && min !== undefined) return { minLength: min };
  return name === 'iban' ? { pattern: '^[A-Z]{2}\\d{2}[A-Z\\d ]{11,38}$' } : {};
}

/** A check as a model should get it: a keyword that has a wording or that the subset has, or else its own words. */
export function checkForModel(definition: CheckDefinition): JsonSchema {
  const { rule, expected, pattern, params } = definition;
  const keywords = checkSchema(definition);
  if (keywords && /^(?:size|range|multipleOf|int|safe|pattern|equals)$/.test(rule)) return keywords;
  if (keywords?.format && FORMATS.test(keywords.format as string) && !params.dotless)
    return { format: keywords.format, ...(keywords.pattern ? note(`Must be ${expected}`) : {}) };
  if (rule === 'byteLength' || rule === 'graphemes' || rule === 'characterClasses')
    return note(`Must have ${expected}`);
  const spelt = rule === 'format' && pattern && pattern.source.length < 60 && !pattern.unicode;
  return { ...note(`Must be ${expected}`), ...(spelt && { pattern: pattern.source }) };
}
