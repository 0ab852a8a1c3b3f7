import { inspect, type AnySchema } from '@kit/core';
import * as carriedKernel from '@kit/core/internal';
import { toJsonSchema, type WithJsonSchema } from '@kit/json-schema';
import { FLAVOURS, type Details, type Flavour, type Listing } from '../protocol.js';
import { failureOf } from './failure.js';
import { layOut, LONGEST_LISTING } from './lay-out.js';
import type { LoadedSchema } from './load-schema.js';
import { typesOf } from './types.js';

type Kernel = typeof carriedKernel;

/** They would push the schema out of sight. A source that is opened has them. */
const IMPORTS = /^(?:import [^;]*;\s+)+/;

const known = new WeakMap<LoadedSchema, Promise<Details>>();

function listing(text: string): Listing {
  return text.length > LONGEST_LISTING
    ? { text: text.slice(0, LONGEST_LISTING), note: `The first ${LONGEST_LISTING} of ${text.length} characters.` }
    : { text };
}

function jsonSchemaOf(schema: AnySchema): Listing {
  const { jsonSchema } = schema['~standard'] as Partial<WithJsonSchema<unknown>['~standard']>;
  if (jsonSchema) {
    const text = JSON.stringify(jsonSchema.input({ target: 'draft-2020-12' }), undefined, 2);
    return { note: 'As the schema gives it to a framework or an SDK.', ...listing(text) };
  }
  try {
    return listing(JSON.stringify(toJsonSchema(schema), undefined, 2));
  } catch (error) {
    const text = JSON.stringify(toJsonSchema(schema, { unrepresentable: 'any' }), undefined, 2);
    // The error goes on to name an option, which the panel has no place for.
    const [reason] = (error as Error).message.split(' To leave it out');
    const way = "In code, toJsonSchema(schema, { unrepresentable: 'any' }) gives this document.";
    return { ...listing(text), note: `This accepts more than the schema does. ${reason!} ${way}` };
  }
}

/** The copy of core that built the schema: each copy tells only of the code that it generates itself. */
async function kernelOf({ schema, loader }: LoadedSchema): Promise<Kernel> {
  for (const specifier of ['@kit/core/internal', 'kit/core/internal']) {
    const kernel = await loader?.import<Kernel | undefined>(specifier, { try: true });
    if (kernel && carriedKernel.toNode(schema) instanceof kernel.Node) return kernel;
  }
  return carriedKernel;
}

async function codeOf(loaded: LoadedSchema): Promise<Listing> {
  const { vendor } = loaded.schema['~standard'];
  if (vendor !== 'kit') return { note: `This is a ${vendor} schema, which Kit does not compile.` };
  const kernel = await kernelOf(loaded);
  const node = kernel.toNode(loaded.schema);
  if (kernel.resolveFlags(node) & kernel.ASYNC)
    return { note: 'An async schema is interpreted. Only its parts that never wait get code.' };
  const source = kernel.generatedSource(() => kernel.compileMethod(node, 'validate')).join('\n');
  if (source.length > LONGEST_LISTING) return listing(source);
  return {
    text: await layOut(source, { printWidth: 72 }),
    note: 'validate, once the schema is hot. c0, c1… are bound constants.',
  };
}

async function attempt(make: () => Listing | Promise<Listing>): Promise<Listing> {
  try {
    return await make();
  } catch (error) {
    return { note: error instanceof Error ? error.message : failureOf(error).message };
  }
}

async function gather(loaded: LoadedSchema): Promise<Details> {
  const code = await attempt(() => codeOf(loaded));
  const jsonSchema = await attempt(() => jsonSchemaOf(loaded.schema));
  const types = await attempt(async () => {
    const { text, ...note } = typesOf(inspect(loaded.schema));
    return { ...note, ...listing(await layOut(text)) };
  });
  const { sourceOf } = await import('./sources.js');
  const sources = {} as Record<Flavour, Listing>;
  for (const flavour of FLAVOURS)
    sources[flavour] = await attempt(async () => listing((await sourceOf(loaded, flavour)).replace(IMPORTS, '')));
  return { type: 'details', sources, types, jsonSchema, code };
}

/** A schema's source in each flavour, its types, its JSON Schema and its generated code. */
export function detailsOf(loaded: LoadedSchema): Promise<Details> {
  const details = known.get(loaded) ?? gather(loaded);
  known.set(loaded, details);
  return details;
}
