import { formatPath, SchemaError } from '@kit/core';
import { isObject, toNode, type Bag } from '@kit/core/internal';
import { fromJsonSchema, type ImportOptions } from '@kit/json-schema';
import { ModuleWriter, type ModuleOptions } from '../print/module.js';
import { claim } from '../print/names.js';
import { constantName, DocumentPlanner } from './planner.js';
import { rulesOf, type Rules } from './keywords.js';

/** Options of `documentSource`. Formats are asserted unless you say otherwise. */
export interface DocumentOptions
  extends Pick<ImportOptions, 'dialect' | 'documents' | 'assertFormats'>, Omit<ModuleOptions, 'reserved'> {
  /** The name for the root, such as that of its file. The default is its title. */
  readonly name?: string | undefined;
  /** Told of a definition that cannot be read, and that the root does not need. It is left out, unless this throws. */
  readonly skip?: ((name: string, error: SchemaError) => void) | undefined;
}

/** Any address will do for a document that has none, as long as no other has it. */
const ADDRESS = 'kit-generate:root';

function pointer(keys: readonly string[]): string {
  return formatPath(keys, 'pointer').replace(/[^/]+/g, encodeURIComponent);
}

/** The name and the pointer of each definition. */
function definitionsIn(document: Bag): [name: string, pointer: string][] {
  return (document.openapi === undefined ? [['$defs'], ['definitions']] : [['components', 'schemas']]).flatMap(
    (keys) => {
      const holder = keys.reduce<unknown>((outer, key) => (isObject(outer) ? outer[key] : undefined), document);
      const names = isObject(holder)
        ? Object.keys(holder).filter((name) => isObject(holder[name]) || typeof holder[name] === 'boolean')
        : [];
      return names.map((name): [string, string] => [name, pointer([...keys, name])]);
    },
  );
}

/**
 * The text of a module for a JSON Schema or an OpenAPI description, with an export for each definition, and the root of a
 * JSON Schema as the default export. It throws what `fromJsonSchema` does.
 */
export function documentSource(document: unknown, options: DocumentOptions = {}): string {
  const { assertFormats = true, documents: given = {}, name, skip } = options;
  const root = isObject(document) ? document : {};
  const isDescription = (root.openapi ?? root.swagger) !== undefined;
  const dialect = options.dialect ?? (root.swagger === undefined ? undefined : 'draft-04');
  const documents = new Map<string, unknown>(given instanceof Map ? given : Object.entries(given));
  const address = [...documents].find(([, other]) => other === document)?.[0] ?? ADDRESS;
  documents.set(address, document);
  // One import of them all shares what they have in common. The documents that it reaches default to its own draft.
  const read = (pointers: readonly string[]): readonly Rules[] => {
    const allOf = pointers.map((each) => ({ $ref: `${address}#${each}` }));
    const $schema =
      typeof root.$schema === 'string' && /^https?:\/\/json-schema\.org\//.test(root.$schema) && !isDescription
        ? root.$schema
        : undefined;
    try {
      const rules = rulesOf(toNode(fromJsonSchema({ $schema, allOf }, { dialect, documents, assertFormats })))!;
      return rules.allOf!.map(({ references }) => references![0]!);
    } catch (error) {
      if (error instanceof SchemaError) error.message = error.message.replaceAll(ADDRESS, '');
      throw error;
    }
  };

  let parts = definitionsIn(root);
  if (isDescription && !parts.length) throw new SchemaError('The description names no schema under components.schemas');
  const main = isDescription ? [] : [''];
  let rules: readonly Rules[];
  try {
    rules = read([...main, ...parts.map(([, at]) => at)]);
  } catch (error) {
    if (!(error instanceof SchemaError) || isDescription) throw error;
    read(main);
    parts = parts.filter(([key, at]) => {
      try {
        return Boolean(read([at]));
      } catch (reason) {
        return (skip?.(key, reason as SchemaError), false);
      }
    });
    rules = read([...main, ...parts.map(([, at]) => at)]);
  }

  const planner = new DocumentPlanner();
  const taken = new Set<string>();
  // A key that is a name as it stands keeps it.
  const exact = parts.map(([key]) => (constantName(key) === key ? claim(key, taken) : undefined));
  const definitions = parts.map(([key], at) => {
    const exported = exact[at] ?? claim(constantName(key), taken);
    const definition = planner.define(rules[main.length + at]!, exported);
    definition.exports.push(exported);
    return definition;
  });
  if (main.length) {
    const wanted = constantName(name ?? (typeof root.title === 'string' && root.title.length < 40 ? root.title : ''));
    const exported = claim(taken.has(wanted) ? `${wanted}Root` : wanted, taken);
    definitions.push(planner.define(rules[0]!, exported));
    definitions.at(-1)!.exports.push(exported, 'default');
  }
  const preamble = planner.finish();
  return new ModuleWriter({ ...options, reserved: ['$defs'] }).text(definitions, preamble);
}
