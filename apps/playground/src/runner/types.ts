// What a schema takes and gives, as TypeScript.
import { inspect as print } from 'node:util';
import type { Description } from '@kit/core';
import type { Listing } from '../protocol.js';

/** Shared parts may double at each level, and a function may make new ones for ever. */
const MOST_PARTS = 3000;
const DEEPEST = 40;

const NAMES: Partial<Record<Description['kind'], string>> = {
  anyNumber: 'number',
  integer: 'number',
  date: 'Date',
  file: 'File',
  function: 'Function',
  promise: 'PromiseLike<unknown>',
  iterable: 'Iterable<unknown>',
  json: 'JsonValue',
  templateLiteral: 'string',
  foreign: 'unknown',
};

/** Whether two descriptions are of one schema, with or without `lazy` or `optional` around it. */
function isSame(a: Description, b: Description): boolean {
  if (a.kind !== 'object' || b.kind !== 'object' || a.fields.length !== b.fields.length) return a === b;
  return (
    a.fields.length > 0 &&
    a.fields.every(({ key, value }, at) => b.fields[at]!.key === key && b.fields[at]!.value === value)
  );
}

function keyText(key: string): string {
  return /^[a-z_$][\w$]*$/i.test(key) ? key : print(key);
}

function unionText(members: readonly string[]): string {
  return members.includes('unknown') ? 'unknown' : [...new Set(members)].join(' | ') || 'never';
}

/** Writes one side's type. A part that recurs gets a name. */
class TypeWriter {
  /** Whether some part is `unknown` only because a callback or another library makes it. */
  guessed = false;
  private readonly above: Description[] = [];
  private readonly named: Description[];
  private parts = 0;

  constructor(
    root: Description,
    private readonly side: 'Input' | 'Output',
  ) {
    this.named = [root];
  }

  declarations(): string[] {
    const lines: string[] = [];
    for (const [index, part] of this.named.entries()) lines.push(`type ${this.nameAt(index)} = ${this.text(part)};`);
    return lines;
  }

  private nameAt(index: number): string {
    return this.side + (index > 0 ? String(index + 1) : '');
  }

  private text(part: Description): string {
    return unionText(this.members(part));
  }

  private mayLack(part: Description): boolean {
    if (this.side === 'Input') return part.optional;
    return part.optional && !('default' in part) && !('fallback' in part);
  }

  private members(part: Description): string[] {
    if (++this.parts > MOST_PARTS || this.above.length > DEEPEST) return ['unknown'];
    if (this.side === 'Input' && (part.coerced ?? 'fallback' in part)) return ['unknown'];
    const nullable = part.nullable && !('fallback' in part) ? ['null'] : [];
    const known = [...this.above, ...(this.above.length > 0 ? this.named : [])].find((other) => isSame(other, part));
    if (known && !this.named.includes(known)) this.named.push(known);
    if (known) return [this.nameAt(this.named.indexOf(known)), ...nullable];
    this.above.push(part);
    const own = this.own(part);
    this.above.pop();
    return [...own, ...nullable];
  }

  private operand(part: Description): string {
    const members = new Set(this.members(part));
    return members.size > 1 && !members.has('unknown') ? `(${unionText([...members])})` : unionText([...members]);
  }

  private own(part: Description): string[] {
    const frozen = part.readonly && this.side === 'Output' ? 'readonly ' : '';
    switch (part.kind) {
      case 'literal':
      case 'enum':
        return part.values.map((value) => print(value));
      case 'instance':
        return [/^[\w$]+$/.test(part.class.name) ? part.class.name : 'object'];
      case 'object': {
        const entries = part.fields.map(({ key, name, value }) => {
          const head = frozen + keyText(this.side === 'Input' ? key : name) + (this.mayLack(value) ? '?' : '');
          return `${head}: ${this.text(value)};`;
        });
        if (part.unknownKeys === 'loose')
          entries.push(`[key: string]: ${part.rest && !entries.length ? this.text(part.rest) : 'unknown'};`);
        return [entries.length > 0 ? `{\n${entries.join('\n')}\n}` : '{}'];
      }
      case 'record':
        return [`Record<${this.text(part.key)}, ${this.text(part.value)}>`];
      case 'array':
        return [`${frozen}${this.operand(part.item)}[]`];
      case 'tuple': {
        const required = part.items.findLastIndex((item) => !this.mayLack(item));
        const items = part.items.map((item, at) => (at > required ? `${this.operand(item)}?` : this.text(item)));
        return [`${frozen}[${[...items, ...(part.rest ? [`...${this.operand(part.rest)}[]`] : [])].join(', ')}]`];
      }
      case 'set':
        return [`Set<${this.text(part.item)}>`];
      case 'map':
        return [`Map<${this.text(part.key)}, ${this.text(part.value)}>`];
      case 'union':
        return part.branches.flatMap((branch) => this.members(branch));
      case 'conditional':
        return [part.then, part.otherwise].flatMap((outcome) => this.members(outcome));
      case 'conversion':
        this.guessed ||= this.side === 'Output' && part.to.kind === 'unknown';
        return this.members(this.side === 'Input' ? part.from : part.to);
      default:
        this.guessed ||= part.kind === 'foreign';
        return [NAMES[part.kind] ?? part.kind];
    }
  }
}

/** The types `Input` and `Output`, not laid out. */
export function typesOf(root: Description): Listing & { readonly text: string } {
  const writers = [new TypeWriter(root, 'Input'), new TypeWriter(root, 'Output')];
  const text = writers.flatMap((writer) => writer.declarations()).join('\n\n');
  const note = 'What a callback or another library gives is unknown here. Hover over the schema for its exact type.';
  return writers.some(({ guessed }) => guessed) ? { text, note } : { text };
}
