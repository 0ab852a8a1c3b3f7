import { choice, either } from './combine.js';
import { isNothing, type JsonSchema } from './json.js';
import type { Writer } from './writer.js';

const BOUNDS = /^(?:minimum|maximum|exclusiveM..imum|multipleOf|not|allOf)$/;

/** A whole number from 0, from 1 or of any sign, as JavaScript writes it. */
const WHOLE = new Map<number, string>([
  [0, '0|[1-9]\\d*'],
  [1, '[1-9]\\d*'],
  [-Infinity, '0|-?[1-9]\\d*'],
]);
const DECIMAL = '0|-?(?:(?:0|[1-9]\\d*)\\.\\d*[1-9]|[1-9]\\d*|[1-9](?:\\.\\d*[1-9])?e[+-][1-9]\\d*)';

/** The keys, which are text, that stand for the numbers of a schema. */
export function numberKeySchema(given: JsonSchema, writer: Writer): JsonSchema {
  const schema = { ...writer.lookUp(given.$ref), ...given };
  const values = 'const' in schema ? [schema.const] : (schema.enum as unknown[] | undefined);
  const branches = (schema.anyOf ?? schema.oneOf) as JsonSchema[] | undefined;
  const types = [schema.type].flat();
  if (values) return choice(values.filter((value) => /^(?:string|number)$/.test(typeof value)).map(String));
  if (branches) return either(branches.map((branch) => numberKeySchema(branch, writer)));
  if (isNothing(schema) || !(types.includes('integer') || types.includes('number'))) return given;
  const { minimum = -Infinity, exclusiveMinimum = -Infinity, ...rest } = schema;
  const least = Math.max(Math.ceil(minimum as number), Math.floor(exclusiveMinimum as number) + 1);
  const whole = types.includes('integer');
  const exact = whole ? WHOLE.has(least) : least === -Infinity;
  if (!exact || Object.keys(rest).some((keyword) => BOUNDS.test(keyword))) writer.loseCheck('a bound on a key');
  const body = whole ? WHOLE.get(least < 0 ? -Infinity : Math.min(least, 1))! : DECIMAL;
  return { type: 'string', pattern: `^(?:${body})$` };
}
