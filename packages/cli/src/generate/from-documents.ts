import { basename, resolve } from 'node:path';
import { documentSource } from '@kit/codegen/internal';
import { isObject } from '@kit/core/internal';
import { disk, ProjectError, withDocuments, type LoadOptions } from '@kit/project';
import { loadOptionsOf } from '../files.js';
import { kitSpecifier } from '../kit-specifier.js';
import { complain, remark } from '../terminal/streams.js';
import type { GenerateCommandOptions } from './generate.js';
import { outputOf, type Output } from './outputs.js';

const ENDING = /(?:\.schema)?\.(?:json[c5]?|ya?ml)$/i;

/** Data is a schema too, which takes anything. Nobody means that. */
const KEYWORD =
  /^(?:\$(?:schema|id|ref|defs)|openapi|swagger|definitions|type|enum|const|properties|items|required|(?:all|any|one)Of|not|if|(?:additional|pattern)Properties|m(?:in|ax)(?:imum|Length|Items)|pattern|format)$/;
const ADVICE = 'For a schema that fits this data, add --from-data and --out FILE';

export function isDocument(file: string): boolean {
  return ENDING.test(file);
}

async function sourceOf(file: string, options: LoadOptions, { flavour }: GenerateCommandOptions): Promise<string> {
  const name = basename(file).replace(ENDING, '');
  /** The documents that cannot be had. A definition that needs one is left out, if the root can do without it. */
  const absent = new Set<string>();
  for (;;) {
    let sought: string | undefined;
    try {
      return await withDocuments(file, options, (root, documents, inUsersWords) => {
        if (
          isObject(root)
            ? Object.keys(root).length && !Object.keys(root).some((key) => KEYWORD.test(key))
            : typeof root !== 'boolean'
        )
          throw new Error(`it is no JSON Schema or OpenAPI description. ${ADVICE}`);
        const skipped: string[] = [];
        const skip = (definition: string, error: Error & { readonly uri?: string }): void => {
          sought = error.uri === undefined || absent.has(error.uri) ? undefined : error.uri;
          if (sought !== undefined) throw error;
          const reason = error.uri === undefined ? error.message : `${error.uri} is not to be found`;
          skipped.push(`${file}: warning: ${definition} is left out. ${inUsersWords(reason)}`);
        };
        sought = undefined;
        const source = documentSource(root, {
          ...options,
          documents,
          flavour,
          name,
          skip,
          specifierOf: (each) => kitSpecifier(file, each),
        });
        skipped.forEach(remark);
        return source;
      });
    } catch (error) {
      if (sought === undefined) throw error;
      absent.add(sought);
    }
  }
}

/** The outputs for JSON Schemas and OpenAPI descriptions. */
export async function fromDocuments(
  paths: readonly string[],
  flags: GenerateCommandOptions,
  inputs: Set<string>,
): Promise<Output[]> {
  const files = { ...disk, read: (file: string): Uint8Array => (inputs.add(file), disk.read(file)) };
  const options = await loadOptionsOf(flags, files);
  const outputs = new Map<string, Output>();
  for (const path of paths) {
    const file = path.replace(ENDING, '.schema.ts');
    try {
      if (outputs.has(resolve(file))) throw new Error(`another source also gives ${file}`);
      outputs.set(resolve(file), outputOf(file, basename(path), await sourceOf(path, options, flags)));
    } catch (error) {
      complain(error, error instanceof ProjectError ? undefined : path);
    }
  }
  return [...outputs.values()];
}
