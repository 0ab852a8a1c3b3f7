import type { Code, Node, Predicate } from '@kit/core/internal';
import type { VerdictWriter } from '../verdict/writer.js';
import { CoreKeyword } from './keyword.js';

/** A keyword without subschemas, which is one of core's predicates. */
export class Assertion extends CoreKeyword {
  constructor(private readonly check: Node) {
    super();
  }

  protected reporter(): Node {
    return this.check;
  }

  accepts(input: unknown): boolean {
    return this.check.test!(input);
  }

  emitVerdict(writer: VerdictWriter, input: Code): void {
    writer.failUnless((this.check as Predicate).inline(input));
  }
}
