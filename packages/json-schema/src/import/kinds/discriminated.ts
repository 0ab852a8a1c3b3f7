import { expectChoice, isObject, readProperty, type Run } from '@kit/core/internal';
import type { Rules } from '../../read/rules.js';
import { inquiryOf } from '../inquiry.js';
import { summaryOf } from '../summary.js';
import { AlternativesNode } from './alternatives.js';
import type { Keyword } from './keyword.js';

/** Alternatives with OpenAPI's `discriminator`. It changes no verdict: it says whose issues to report when none matches. */
export class DiscriminatedNode extends AlternativesNode {
  constructor(
    schemas: readonly Rules[],
    nodeOf: (rules: Rules) => Keyword,
    exclusive: boolean,
    private readonly discriminator: NonNullable<Rules['discriminator']>,
  ) {
    super(schemas, nodeOf, exclusive);
  }

  /** Whether the discriminator knows all the tags: it names each branch, and none lists tags of its own. */
  private get isComplete(): boolean {
    const { key, indexes } = this.discriminator;
    const listsTags = (rules: Rules): boolean =>
      summaryOf(rules).properties.some(([name, part]) => name === key && summaryOf(part).values);
    return new Set(indexes.values()).size === this.schemas.length && !this.schemas.some(listsTags);
  }

  override run(input: unknown, run: Run, parent: unknown): unknown {
    const { key, indexes } = this.discriminator;
    const memory = inquiryOf(run).memoryAt(run);
    if (!isObject(input) || this.matches(input, memory) > 0 || memory.tooDeep) return super.run(input, run, parent);
    const tag = readProperty(input, key);
    const index = ['string', 'number', 'boolean'].includes(typeof tag) ? indexes.get(String(tag)) : undefined;
    if (index !== undefined) return this.nodeOf(this.schemas[index]!).run(input, run, parent);
    if (!this.isComplete) return super.run(input, run, parent);
    run.add(expectChoice([...indexes.keys()])(tag), tag, [key]);
    return input;
  }
}
