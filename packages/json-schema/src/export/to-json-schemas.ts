import { demand, isObject, toNode, type AnySchema, type Node } from '@kit/core/internal';
import { Assembler } from './assemble.js';
import { fromNode } from './from-node.js';
import { detached, type JsonSchema } from './json.js';
import { Names } from './names.js';
import { audienceOf, sideOf, type ExportOptions } from './options.js';
import { prepareWriter } from './prepare.js';
import { documentOf } from './to-json-schema.js';
import { DEFS } from './writer.js';

/** Options of `toJsonSchemas`. */
export interface NamedExportOptions<Name extends string = string> extends Omit<ExportOptions, 'io'> {
  /** The side to describe, of all schemas or of each. The default is `'input'`. */
  readonly io?: 'input' | 'output' | { readonly [N in Name]?: 'input' | 'output' | undefined } | undefined;
  /** What references start with. The default is `'#/components/schemas/'`. */
  readonly refPrefix?: string | undefined;
}

/** Looks through what was only waiting for first use, so that every way to a schema finds its name. */
function settled(node: Node, level = 0): Node {
  const waits = ['lazy', 'deferred', 'and'].includes(node.kind);
  return waits && level < 100 ? settled(node.inner!, level + 1) : node;
}

/**
 * Several schemas under their names, beside the definitions that they share, as for OpenAPI's `components.schemas`.
 * Where one holds another, it refers to it by name.
 */
export function toJsonSchemas<Name extends string>(
  schemas: Readonly<Record<Name, AnySchema>>,
  options: NamedExportOptions<NoInfer<Name>> = {},
): Record<Name, JsonSchema> & Record<string, JsonSchema> {
  const { target = 'draft-2020-12', refPrefix = '#/components/schemas/', io } = options;
  const audience = audienceOf(options);
  demand(isObject(schemas) && !('~standard' in schemas), 'Expected an object of schemas, such as { User, Order }');
  const sides = new Map(isObject(io) ? Object.entries(io) : Object.keys(schemas).map((name) => [name, io]));
  for (const name of sides.keys())
    demand(Object.hasOwn(schemas, name), `io names ${JSON.stringify(name)}, which is not among the schemas`);
  const roots = Object.entries<AnySchema>(schemas).map(([name, schema]) => {
    demand(/^[\w.-]+$/.test(name), `The name ${JSON.stringify(name)} may hold only A-Z, a-z, 0-9, ".", "-" and "_"`);
    const given = toNode(schema, name);
    return {
      name,
      node: settled(given),
      rebuilt: given.kind === 'deferred',
      io: sideOf(sides.get(name)),
    };
  });
  // Structured output has no definitions to share.
  if (target === 'structured-output')
    return Object.fromEntries(
      roots.map(({ name, node, io }) => [name, documentOf(node, { ...options, io }, false)]),
    ) as never;
  const names = new Names();
  for (const { name, node, io } of roots) names.give(name, node, io);
  const writer = prepareWriter(roots, audience, names);
  const assembler = new Assembler(writer, target, refPrefix);
  const written = roots.map(
    ({ name, node, io }) => [name, writer.at(name, () => fromNode(node, writer, { io }))] as const,
  );
  for (const { name } of roots.filter(({ rebuilt }) => rebuilt).reverse())
    assembler.twins.set(JSON.stringify(writer.lookUp(DEFS + name)), DEFS + name);
  const entries = written.map(([name, schema]) => {
    const turned = assembler.place.at(name, () => assembler.turn(schema));
    return [name, schema.$ref === DEFS + name ? assembler.definitions.get(name) : turned] as const;
  });
  return detached(Object.fromEntries([...entries, ...assembler.definitions])) as never;
}
