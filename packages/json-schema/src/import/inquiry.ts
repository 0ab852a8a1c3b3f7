import { haltIfTooDeep, type Node, type Run } from '@kit/core/internal';
import { Memory } from './verdict/memory.js';

/** What a node made of a value: its output, and the run that holds any issues. */
export type Finding = readonly [output: unknown, trial: Run | undefined];

/** What the search for one input's issues remembers. It asks for the same verdicts at each level, so it keeps all. */
export class Inquiry {
  readonly memory: Memory;
  private readonly ofObjects = new Map<object, Map<Node, Finding>>();
  /** A primitive has no parts, so only the latest need be known. */
  private primitive: unknown = undefined;
  private ofPrimitive = new Map<Node, Finding>();

  constructor(run: Run) {
    this.memory = new Memory(run).remember();
  }

  /** The memory, for a verdict at the depth that a run has reached. */
  memoryAt(run: Run): Memory {
    this.memory.levels = run.maxDepth - run.depth;
    return this.memory;
  }

  /** What each checkpoint has made of a value. */
  findings(value: unknown): Map<Node, Finding> {
    if (typeof value === 'object' && value !== null) {
      let findings = this.ofObjects.get(value);
      if (!findings) this.ofObjects.set(value, (findings = new Map<Node, Finding>()));
      return findings;
    }
    if (!Object.is(value, this.primitive)) this.ofPrimitive = new Map();
    this.primitive = value;
    return this.ofPrimitive;
  }
}

/** Imported schemas never wait, so a run is in one document at a time. */
const inquiries = /* @__PURE__ */ new WeakMap<Run, Inquiry>();

/** Starts afresh as a run enters a document, since a callback may have changed the input since it was last there. */
export function openInquiry(run: Run): Inquiry {
  const inquiry = new Inquiry(run);
  inquiries.set(run.root, inquiry);
  return inquiry;
}

/** The inquiry that a run or any of its forks is in. */
export function inquiryOf(run: Run): Inquiry {
  return inquiries.get(run.root) ?? openInquiry(run);
}

/** Runs a node unless it has had this value already, and counts depth if it is the head of a loop. */
export function runOnce(node: Node, loop: number | undefined, input: unknown, run: Run, parent: unknown): unknown {
  if (loop !== undefined && haltIfTooDeep(input, run)) return input;
  const findings = inquiryOf(run).findings(input);
  let finding = findings.get(node);
  if (!finding) {
    // Whoever asks next may want more issues than this run does.
    const trial = run.candidate();
    trial.depth += loop ?? 0;
    const output = node.run(input, trial, parent);
    findings.set(node, (finding = [output, trial.count ? trial : undefined]));
  }
  if (finding[1]) run.absorb(finding[1]);
  return finding[0];
}
