import { basename, dirname } from 'node:path';
import { dataFormatOf, localSchema, namedSchemas, PROJECT_FILE, reasonOf, type SchemaReference } from '@kit/project';
import { parseSource } from '@kit/source';

/** A `$schema` key or comment that is no web address. Only a file that may have one is parsed in the host. */
const MAY_NAME = /(?:\$schema["']?\s*[:=]|#:schema\s)(?!\s*["']?https?:)/;

/** The names that one open file gives for its schemas, followed as it is edited. */
export class OwnSchemas {
  private names: readonly string[] = [];

  constructor(private readonly file: string) {}

  /** Whether this text may name other schemas than the last one did. */
  mayChange(text: string): boolean {
    return this.names.length > 0 || MAY_NAME.test(text);
  }

  /** The local schemas by their names, and why a name leads nowhere. */
  async read(text: string): Promise<{ schemas: Map<string, SchemaReference>; faults: string[] }> {
    const { file } = this;
    const format = basename(file) !== PROJECT_FILE && MAY_NAME.test(text) && dataFormatOf(file);
    const source = format && (await parseSource(text, format));
    const names = source ? [...namedSchemas(source, format).values()] : [];
    // A file that is being typed seldom parses, and completion must go on.
    this.names = [...new Set([...(source && source.errors.length > 0 ? this.names : []), ...names])];
    const schemas = new Map<string, SchemaReference>();
    const faults: string[] = [];
    for (const name of this.names) {
      try {
        const schema = localSchema(name, dirname(file), basename(file));
        if (schema) schemas.set(name, schema);
      } catch (error) {
        faults.push(reasonOf(error));
      }
    }
    return { schemas, faults };
  }
}
