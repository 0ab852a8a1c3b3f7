import type { DocumentDirective } from 'js-yaml';
import { YAML_1_1, YAML_1_2, type ScalarSchema, type ScalarType } from './scalars.js';

const STANDARD = 'tag:yaml.org,2002:';

/** What `%YAML` and `%TAG` lines say about the scalars of the document in hand. */
export class Directives {
  schema: ScalarSchema = YAML_1_2;
  readonly #prefixes = new Map<string, string>();

  /** In YAML 1.1, a document without directives keeps the version of the one before. */
  enter(directives: readonly DocumentDirective[]): void {
    if (this.#prefixes.size > 0) this.#prefixes.clear();
    for (const directive of directives) {
      if (directive.kind === 'tag') this.#prefixes.set(directive.handle, directive.prefix);
      else this.schema = directive.version === '1.1' ? YAML_1_1 : YAML_1_2;
    }
  }

  /** The type that a tag names. Any other tag, such as `!Ref`, leaves its scalar as text. */
  typeOf(tag: string): ScalarType | undefined {
    const handle = /^!(?:[\w-]*!)?/.exec(tag)![0];
    const prefix = this.#prefixes.get(handle) ?? (handle === '!!' ? STANDARD : handle);
    const name = tag.startsWith('!<') ? tag.slice(2, -1) : prefix + tag.slice(handle.length);
    return (['null', 'bool', 'int', 'float'] as const).find((type) => name === STANDARD + type);
  }

  /** A number as JavaScript would write it: in YAML 1.1, a leading zero means octal. */
  asLiteral(written: string): string {
    return this.schema === YAML_1_1 ? written.replace(/^[-+]?0(?=[0-7_]+$)/, '0o') : written;
  }
}
