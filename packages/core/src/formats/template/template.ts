import type { Node } from '../../engine/node.js';
import { demand } from '../../issues/errors.js';
import type { MessageOption } from '../../issues/issue.js';
import { wantedInWords } from '../../issues/wanted.js';
import { CheckNode } from '../../kinds/leaves/check.js';
import { STRING, TypeNode } from '../../kinds/leaves/type.js';
import { wantedBy } from '../../kinds/logic/wanted-by.js';
import { CheckedNode } from '../../kinds/wrappers/checked.js';
import { toNode } from '../../schema/handle.js';
import type { AnySchema, Infer } from '../../schema/standard.js';
import { sourceOf, type Grammar } from './grammar.js';
import { matcherOf, type Slot } from './match.js';
import { grammarOf, spellingsOf, testOf, valueSpelling } from './parts.js';

/** A part of a template: a fixed value, or a schema of such values. */
export type TemplatePart =
  string | number | bigint | boolean | null | AnySchema<string | number | bigint | boolean | null | undefined>;

/** The texts that a value of this type is written as. A brand cannot be a part of a text. */
export type Written<T> = T extends { readonly '~brand': unknown }
  ? `${T extends string ? string : T extends number ? number : T extends bigint ? bigint : boolean}`
  : T extends string | number | bigint | boolean | null
    ? `${T}`
    : '';

/** The template literal type of a list of parts. */
export type TemplateOf<Parts> = Parts extends readonly [infer First, ...infer Rest]
  ? `${Written<First extends AnySchema ? Infer<First> : First>}${TemplateOf<Rest>}`
  : Parts extends readonly []
    ? ''
    : string;

function slotOf(part: string | Node): Slot {
  if (typeof part === 'string') return { grammar: part, test: undefined };
  const spellings = spellingsOf(part);
  return {
    grammar: grammarOf(spellings),
    test: spellings.some(({ checks }) => checks.length) ? testOf(spellings) : undefined,
  };
}

/** The check that a text is made of these parts. */
export class TemplateNode extends CheckNode<string> {
  /** The texts that it takes, if no part has checks. */
  readonly grammar: Grammar | undefined;
  /** Takes the texts that pass, and those that fail only a check of a part. */
  readonly outline: RegExp;

  constructor(
    /** Fixed texts, and the nodes between them. */
    readonly parts: readonly (string | Node)[],
    message?: MessageOption,
  ) {
    const slots = parts.map(slotOf);
    const grammar = { sequence: slots.map((slot) => slot.grammar) };
    const exact = slots.every(({ test }) => !test);
    const outline = new RegExp(`^${sourceOf(grammar)}$`);
    const template = parts.map((part) => (typeof part === 'string' ? part : `\${${part.print(1)}}`)).join('');
    const words = parts.map((part) => (typeof part === 'string' ? part : `<${wantedInWords(wantedBy(part))}>`));
    super(
      {
        rule: 'template',
        parts,
        code: 'invalid_format',
        params: { format: 'template', template },
        expected: `text of the form ${words.join('')}`,
        label: `\`${template}\``,
        test: matcherOf(slots),
        pattern: exact ? outline : undefined,
      },
      message,
    );
    this.grammar = exact ? grammar : undefined;
    this.outline = outline;
  }
}

/** A string that is made of these parts. */
export function templateLiteral(parts: readonly TemplatePart[], message?: MessageOption): Node {
  const listed: boolean = Array.isArray(parts);
  demand(listed, 'Expected a list of parts');
  const read = Array.from(parts, (part) =>
    Object(part) === part || (part as unknown) === undefined
      ? toNode(part as AnySchema)
      : (valueSpelling(part).grammar as string),
  );
  return new CheckedNode(new TypeNode(STRING, message), [new TemplateNode(read, message)]);
}
