import { parseReference, type Mapping } from '@kit/project';

/** Reads the value of `kit.schemas` for a workspace folder. An entry that makes no sense is named, and spoils no other. */
export function parseSchemasSetting(value: unknown, folder: string): { mappings: Mapping[]; errors: string[] } {
  const mappings: Mapping[] = [];
  const errors: string[] = [];
  if (typeof value !== 'object' || Array.isArray(value))
    return {
      mappings,
      errors: ['kit.schemas must be an object, such as { "config/*.yaml": "src/config.ts#Config" }.'],
    };
  for (const [glob, target] of Object.entries(value ?? {})) {
    if (typeof target === 'string' && target.trim() !== '')
      mappings.push({ glob: glob.replace(/^\.\//, ''), schema: parseReference(target, folder) });
    else if (target !== null)
      errors.push(`kit.schemas: ${JSON.stringify(glob)} must map to "module.ts#export", a JSON Schema file or null.`);
  }
  return { mappings, errors };
}
