import { sameContent, valueType, type Node } from '@kit/core/internal';
import { commonTypes } from '../combine.js';
import { fromNode } from '../from-node.js';
import { nothing, type JsonSchema, type Side } from '../json.js';
import { EACH } from '../place.js';
import { prepareWriter } from '../prepare.js';
import type { Audience } from '../options.js';
import type { Writer } from '../writer.js';
import { alternativesOf, type Part } from './alternatives.js';
import { annotationNotes, checkNotes, FORMATS, KNOWN_ONLY } from './notes.js';

interface Described {
  readonly title?: unknown;
  /** The lines of its description. */
  readonly notes: readonly string[];
}

/** One type that a value may have. */
export interface Shape extends Described {
  readonly type: string;
  /** The only values that pass. */
  readonly values?: readonly unknown[] | undefined;
  readonly format?: unknown;
  readonly item?: Shapes;
  readonly nonEmpty?: boolean;
  readonly fields?: ReadonlyMap<string, Field>;
}

/** What structured output can say of a value. With no shapes, nothing fits. */
export interface Shapes extends Described {
  readonly shapes: readonly Shape[];
}

export interface Field extends Shapes {
  readonly optional: boolean;
}

/** OpenAI's limit. It also bounds a document in which each shared part is written out. */
const MOST_KEYS = 5000;

function describe(parts: readonly Part[]): Described {
  const outermost = Object.assign({}, ...parts.map(({ schema }) => schema)) as JsonSchema;
  return { title: outermost.title, notes: annotationNotes(outermost) };
}

function below({ above }: Part, schema: unknown): Part[] {
  return schema === undefined ? [] : [{ schema: schema === false ? nothing() : (schema as JsonSchema), above }];
}

/** What all of some lists hold, or nothing if there is no list. */
function shared<T>(lists: readonly (readonly T[])[]): readonly T[] | undefined {
  return lists.length ? lists.reduce((a, b) => a.filter((x) => b.some((y) => sameContent(x, y)))) : undefined;
}

function typesOf(schemas: readonly JsonSchema[]): readonly string[] | undefined {
  const given = schemas.flatMap(({ type }) => (type ? [type] : []));
  return given.length ? commonTypes(given) : undefined;
}

function valuesOf(schemas: readonly JsonSchema[]): readonly unknown[] | undefined {
  return shared(
    schemas.flatMap((schema) => [
      ...('const' in schema ? [[schema.const]] : []),
      ...(schema.enum ? [schema.enum as unknown[]] : []),
    ]),
  );
}

function declaredKeys(schema: unknown): string[] {
  return Object.keys((schema as JsonSchema | undefined)?.properties ?? {});
}

class Outliner {
  private keys = 0;

  constructor(private readonly writer: Writer) {}

  private refuse(what: string, wayOut: string): never {
    return this.writer.refuse(`Structured output cannot hold ${what}`, wayOut);
  }

  outline(parts: readonly Part[]): Shapes {
    const { common, choices } = alternativesOf(parts, this.writer);
    return { ...describe(common), shapes: choices.flatMap((choice) => this.shapes(choice, common)) };
  }

  private shapes(own: readonly Part[], common: readonly Part[]): Shape[] {
    const parts = [...own, ...common];
    const schemas = parts.map(({ schema }) => schema);
    const values = valuesOf(schemas);
    if (values?.some((value) => Object(value) === value))
      this.refuse('a fixed object or array', 'Describe it with an object or array of literals');
    const types =
      typesOf(schemas) ??
      (values && [...new Set(values.map(valueType))]) ??
      this.refuse('a value of any type', 'Give it a type, or ask for JSON text with string().fromJson()');
    const { title, notes } = describe(own);
    return types.flatMap((type) => {
      const fitting = values?.filter((value) =>
        type === 'integer' ? Number.isInteger(value) : valueType(value) === type,
      );
      const inside = type === 'object' ? this.object(parts) : type === 'array' ? this.array(parts) : {};
      if (!inside || fitting?.length === 0) return [];
      const format = type === 'string' ? schemas.find((each) => FORMATS.test(String(each.format)))?.format : undefined;
      const checks = schemas.flatMap((schema) => checkNotes(schema, type));
      return [{ type, title, notes: [...notes, ...checks], values: fitting, format, ...inside }];
    });
  }

  private array(parts: readonly Part[]): Pick<Shape, 'item' | 'nonEmpty'> | undefined {
    const items = parts.flatMap((part) => {
      const { prefixItems = [], items: rest } = part.schema as { prefixItems?: unknown[]; items?: unknown };
      const all = prefixItems.length && rest === false ? prefixItems : [...prefixItems, rest];
      if (!all.every((item) => sameContent(item, all[0])))
        this.refuse('a tuple of different items', 'Use an object with a key for each');
      return below(part, all[0]);
    });
    const item = this.writer.at(EACH, () => this.outline(items));
    const nonEmpty = parts.some(({ schema }) => (schema.minItems as number) > 0);
    if (item.shapes.length) return { item, nonEmpty };
    return nonEmpty ? undefined : this.refuse('an array that must be empty', 'Leave it out, or give its items a type');
  }

  private keysOf(schemas: readonly JsonSchema[], required: ReadonlySet<string>): Set<string> {
    const names = schemas.flatMap(({ propertyNames }) => (propertyNames ? [propertyNames as JsonSchema] : []));
    const listed = valuesOf(names.map((each) => this.writer.expand(each)))?.map(String);
    const keys = new Set([...schemas.flatMap(declaredKeys), ...required, ...(listed ?? [])]);
    const closed =
      listed !== undefined || schemas.some((each) => each.additionalProperties === false && !each.patternProperties);
    const record = schemas.some((each) => each.additionalProperties ?? each.patternProperties);
    const declares = schemas.some(({ properties }) => properties);
    if (!closed && (declares ? record && !keys.size : record || !keys.size))
      this.refuse('an object with keys that are not listed', 'List the keys, or ask for an array of { key, value }');
    const conditional = schemas.flatMap((each) => [
      each.then,
      each.else,
      ...Object.values((each.dependentSchemas ?? {}) as JsonSchema),
    ]);
    if (conditional.flatMap(declaredKeys).some((key) => !keys.has(key)))
      this.refuse('a key that only a condition declares', 'Use a union of objects');
    if ((this.keys += keys.size) > MOST_KEYS)
      this.refuse(`more than ${MOST_KEYS} keys in all`, 'Split the schema over several requests');
    return keys;
  }

  private object(parts: readonly Part[]): Pick<Shape, 'fields'> | undefined {
    const schemas = parts.map(({ schema }) => schema);
    const required = new Set(schemas.flatMap((schema) => (schema.required ?? []) as string[]));
    const fields = new Map<string, Field>();
    for (const key of this.keysOf(schemas, required)) {
      const own = parts.flatMap((part) => {
        const { properties = {}, patternProperties, additionalProperties } = part.schema;
        const declared = Object.hasOwn(properties as object, key) ? (properties as JsonSchema)[key] : undefined;
        return below(part, declared ?? (patternProperties ? undefined : additionalProperties));
      });
      if (!required.has(key) && own.length && own.every(({ schema }) => Object.keys(schema).join() === KNOWN_ONLY))
        continue;
      const field = { ...this.writer.at(key, () => this.outline(own)), optional: !required.has(key) };
      if (!field.optional && !field.shapes.length) return undefined;
      fields.set(key, field);
    }
    return { fields };
  }
}

/** What structured output can say of a schema. Throws for one that it cannot hold. */
export function shapesOf(node: Node, io: Side, audience: Audience): Shapes {
  const writer = prepareWriter([{ node, io }], audience);
  const outline = new Outliner(writer).outline([{ schema: fromNode(node, writer, { io }), above: [] }]);
  const { shapes } = outline;
  if (!shapes.length) writer.refuse('No JSON value fits the schema', 'Look for a key that is required and never valid');
  if (shapes.length > 1 || shapes[0]!.type !== 'object')
    writer.refuse(
      `Structured output needs one object, not ${shapes.length > 1 ? 'a union' : `the type ${shapes[0]!.type}`}`,
      'Put it under a key, as in object({ result: schema })',
    );
  return outline;
}
