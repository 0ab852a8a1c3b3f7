import { isObject, readProperty, type Bag, type Code, type Node, type Run } from '@kit/core/internal';
import type { Rules } from '../../read/rules.js';
import type { Memory } from '../verdict/memory.js';
import type { VerdictWriter } from '../verdict/writer.js';
import { changed } from './changed.js';
import { Keyword } from './keyword.js';

type Draft = NonNullable<Run['issues']>[number];

/** The keywords that may be behind an issue of a value itself. */
function keywordsBehind({ code, params = {} }: Draft): string[] {
  const side = code === 'too_small' ? 'min' : 'max';
  switch (code) {
    case 'too_small':
    case 'too_big': {
      const sizes: Bag = { string: 'Length', array: 'Items', object: 'Properties', matches: 'Contains' };
      const size = sizes[params.type as string] as string | undefined;
      return size ? [side + size] : [params.exclusive ? `exclusiveM${side.slice(1)}imum` : '', `${side}imum`];
    }
    case 'invalid_format':
      return [params.pattern ? 'pattern' : 'format'];
    case 'invalid_type':
      return ['type', 'enum', 'const'];
    case 'not_multiple_of':
      return ['multipleOf'];
    case 'invalid_value':
      return ['enum', 'const', 'not', 'contains'];
    default:
      return ['anyOf', 'oneOf'];
  }
}

/** The message for a keyword, or for one key or index of it. */
function entryOf(message: unknown, key: string | number): unknown {
  return isObject(message) || Array.isArray(message) ? readProperty(message as Bag, String(key)) : message;
}

/** The texts for an issue, the most exact first. */
function textsFor(draft: Draft, messages: Bag): unknown[] {
  const { code, path } = draft;
  const [key] = Array.isArray(path) ? path : path.keys;
  if (key === undefined) return [...keywordsBehind(draft).map((keyword) => messages[keyword]), messages._];
  const owners: Bag = {
    required: 'required',
    unknown_key: 'additionalProperties',
    invalid_key: 'propertyNames',
    not_unique: 'uniqueItems',
  };
  const own = path.length === 1 ? (owners[code] as string | undefined) : undefined;
  if (own) return [entryOf(messages[own], key), messages._];
  return [entryOf(messages[typeof key === 'number' ? 'items' : 'properties'], key)];
}

/** A schema that has its own words for some of its issues. Those of a schema further in stay. */
export class WordedNode extends Keyword {
  constructor(
    private readonly keywords: Keyword,
    private readonly rules: Rules,
  ) {
    super();
  }

  private reword(draft: Draft): void {
    const { messages = {}, withheld } = this.rules;
    const { code, path, message: standard } = draft;
    if (typeof standard !== 'string') return;
    const reason = code === 'unknown_key' && path.length === 1 && withheld?.get(draft.params!.key as string);
    // One with `${/pointer}` would be shown with its holes unfilled.
    const text = textsFor(draft, messages).find((each) => typeof each === 'string' && !/\$\{\d*\//.test(each));
    // As a function it is no template, so its braces stay.
    if (text) draft.message = { custom: (): string => text as string, standard };
    else if (reason) draft.message = reason;
  }

  run(input: unknown, run: Run, parent: unknown): unknown {
    const mark = run.count;
    const output = this.keywords.run(input, run, parent);
    if (!run.halted && !run.quiet) for (let at = mark; at < run.count; at++) this.reword(run.issues![at]!);
    return output;
  }

  accepts(input: unknown, memory: Memory): boolean {
    return this.keywords.accepts(input, memory);
  }

  emitVerdict(writer: VerdictWriter, input: Code): void {
    this.keywords.emitVerdict(writer, input);
  }

  override map(change: (child: Node) => Node): Node {
    return new WordedNode(changed(this.keywords, change), this.rules);
  }
}
