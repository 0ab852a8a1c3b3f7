import {
  code,
  compileOnDemand,
  Deferred,
  LAZY,
  OptionalNode,
  type Code,
  type Compiled,
  type Emitter,
  type InputForm,
  type Node,
} from '@kit/core/internal';
import { inPlaceOf, partsOf, type Rules } from '../../read/rules.js';
import { describe } from '../describe.js';
import { isOpen, outlineOf } from '../outline.js';

/** Whether a schema has so few subschemas, all told, that a call would cost as much as its code. */
function isSmall(root: Rules): boolean {
  const all = [root];
  for (const rules of all) if (all.push(...inPlaceOf(rules), ...partsOf(rules)) > 4) return false;
  return true;
}

/** One schema of a document. It becomes nodes when input first reaches it, and code when hot input first does. */
export class SubschemaNode extends Deferred {
  readonly kind = 'subschema';
  override readonly flags: number;
  override readonly passive = true;
  private verdict: { run: Compiled } | undefined = undefined;

  constructor(
    private readonly rules: Rules,
    protected readonly build: () => Node,
    private readonly nodeOf: (rules: Rules) => Node,
  ) {
    super();
    this.flags = rules.recursive ? LAZY : 0;
  }

  private forms(): InputForm[] {
    const outline = outlineOf(this.rules);
    const { types, values, properties, required } = outline;
    if (values) return [{ values }];
    if (isOpen(outline) && properties.length + required.length === 0) return [{}];
    const fields = [...properties, ...required.map((key) => [key, {}] as const)].map(([key, rules]) => {
      const node = this.nodeOf(rules);
      return { key, name: key, node: required.includes(key) ? node : new OptionalNode(node, [undefined]) };
    });
    return types.map((type) => (type === 'object' ? { type, fields } : { type }));
  }

  // Unions and `coerce` read the forms of the input here, and so build nothing.
  static {
    Object.defineProperty(this.prototype, 'branches', {
      get(this: SubschemaNode) {
        return Object.defineProperty(this, 'branches', { value: this.forms() }).branches;
      },
    });
  }

  override emit(emitter: Emitter, input: Code): Code {
    if (!emitter.quiet) return emitter.invoke(code`${this}.run`, input);
    if (isSmall(this.rules)) emitter.node(this.inner, input, false);
    else emitter.invoke(code`${(this.verdict ??= compileOnDemand(() => this.inner, true))}.run`, input, true);
    return input;
  }

  override print(depth: number): string {
    return describe(this.rules, depth);
  }
}
