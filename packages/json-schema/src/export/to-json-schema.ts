import { demand, toNode, type AnySchema } from '@kit/core/internal';
import { toDraft07 } from './draft-07.js';
import { fromNode } from './from-node.js';
import type { JsonSchema, Target } from './json.js';
import { Names } from './names.js';
import { toOpenApi } from './openapi.js';
import { mapSubschemas } from './subschemas.js';
import { DEFS, Place, Writer } from './writer.js';

/** Options of `toJsonSchema`. */
export interface ExportOptions {
  /** The default is `'draft-2020-12'`. */
  readonly target?: Target | undefined;
  /** Describe what the schema takes (the default) or what it gives. */
  readonly io?: 'input' | 'output' | undefined;
  /** For a part that the target cannot express: throw an error that names its path (the default), or leave it out. */
  readonly unrepresentable?: 'throw' | 'any' | undefined;
  /** What references start with, such as `'#/components/schemas/'`, if you move the definitions there. */
  readonly refPrefix?: string | undefined;
}

interface Dialect {
  readonly $schema?: string;
  readonly definitions: string;
  readonly rewrite: (schema: JsonSchema, place: Place) => JsonSchema;
}

const TARGETS: Readonly<Record<Target, Dialect>> = {
  'draft-2020-12': {
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    definitions: '$defs',
    rewrite: (schema) => schema,
  },
  'draft-07': { $schema: 'http://json-schema.org/draft-07/schema#', definitions: 'definitions', rewrite: toDraft07 },
  'openapi-3.0': { definitions: 'definitions', rewrite: toOpenApi },
};

/** Turns the parts of a document into the target's terms. Each definition is turned where it is first used. */
function assemble(
  top: JsonSchema,
  writer: Writer,
  { target = 'draft-2020-12', unrepresentable, refPrefix }: ExportOptions,
): JsonSchema {
  const { $schema, definitions: keyword, rewrite } = TARGETS[target];
  const place = new Place(unrepresentable === 'any');
  const root = writer.expand(top);
  const definitions = new Map<string, JsonSchema | undefined>();
  const refer = (reference: string): string => {
    const name = reference.slice(DEFS.length);
    const schema = writer.definitions.get(name)?.schema;
    if (!schema) return reference;
    if (schema === root && refPrefix === undefined) return '#';
    if (!definitions.has(name)) definitions.set(name, undefined).set(name, turn(schema));
    return (refPrefix ?? `#/${keyword}/`) + name;
  };
  const turn = ({ discriminator, ...schema }: JsonSchema): JsonSchema => {
    const before = place.losses;
    const turned = mapSubschemas(schema, (part, key) =>
      key === undefined ? turn(part) : place.at(key, () => turn(part)),
    );
    // Under these keywords, a part that takes more would make the whole take less.
    if (place.losses > before) {
      Object.assign(turned, { not: undefined, if: undefined, then: undefined, else: undefined });
      if (turned.oneOf && !turned.anyOf && !discriminator)
        Object.assign(turned, { anyOf: turned.oneOf, oneOf: undefined });
    }
    if (typeof turned.$ref === 'string') turned.$ref = refer(turned.$ref);
    if (discriminator && target === 'openapi-3.0') {
      const { mapping, ...rest } = discriminator as { mapping?: Record<string, string> };
      const entries = Object.entries(mapping ?? {}).map(([tag, reference]) => [tag, refer(reference)] as const);
      turned.discriminator = { ...rest, ...(mapping && { mapping: Object.fromEntries(entries) }) };
    }
    return rewrite(turned, place);
  };
  const document = {
    $schema,
    ...turn(root),
    ...(definitions.size > 0 && { [keyword]: Object.fromEntries(definitions) }),
  };
  // This drops what is `undefined`, and shares nothing with the schema.
  return JSON.parse(JSON.stringify(document)) as JsonSchema;
}

/** A schema of any flavour as a JSON Schema document. */
export function toJsonSchema(schema: AnySchema, options: ExportOptions = {}): JsonSchema {
  const { target = 'draft-2020-12', io = 'input', unrepresentable = 'throw' } = options;
  demand(Object.hasOwn(TARGETS, target), `A target is one of ${Object.keys(TARGETS).join(', ')}`);
  demand(['input', 'output'].includes(io), `io is 'input' or 'output'`);
  demand(['throw', 'any'].includes(unrepresentable), `unrepresentable is 'throw' or 'any'`);
  const node = toNode(schema);
  const shared = new Set<unknown>();
  const names = new Names();
  // The first writing learns which schema each id names, and the second which parts recur or repeat.
  for (const learnt of [new Set<unknown>(), shared]) fromNode(node, new Writer(true, learnt, true, names), { io });
  const writer = new Writer(unrepresentable === 'any', shared, false, names);
  return assemble(fromNode(node, writer, { io }), writer, options);
}
