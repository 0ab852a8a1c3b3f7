import { code, type Code } from '../../engine/code.js';
import type { Emitter } from '../../engine/emitter.js';
import type { Node, Walk } from '../../engine/node.js';
import { isRepeatable } from '../../engine/resolve-flags.js';
import type { Run } from '../../engine/run.js';
import { visit } from '../../engine/walk.js';
import { TypeNode, UNKNOWN } from '../leaves/type.js';
import type { Step } from './checked.js';
import { PipeNode } from './pipe.js';

/**
 * A node that is only tried, in a run of its own, split where its user code starts. `inner` can be run again, so it
 * gives only a verdict, and if that is no the run is left quiet.
 */
class GatedNode extends PipeNode {
  private open(input: unknown, trial: Run, parent: unknown): unknown {
    const { limit, quiet } = trial;
    const value = this.inner.run(input, trial.verdictOnly(), parent);
    if (trial.count !== 0) return input;
    trial.limit = limit;
    trial.quiet = quiet;
    return value;
  }

  override run(input: unknown, trial: Run, parent: unknown): unknown {
    const value = this.open(input, trial, parent);
    return trial.count === 0 ? this.next.run(value, trial, parent) : input;
  }

  override *walk(input: unknown, trial: Run, parent: unknown): Walk {
    const value = this.open(input, trial, parent);
    return trial.count === 0 ? yield* visit(this.next, value, trial, parent) : input;
  }
}

/** A node's repeatable start, and the node that takes its output. */
function split(node: Node): [gate: Node, rest: Node] | undefined {
  if (isRepeatable(node)) return [node, new TypeNode(UNKNOWN)];
  const waitsForInner = node.next ?? node.steps?.every((step) => !(step as Step).on);
  const parts = waitsForInner ? split(node.inner!) : undefined;
  let children = 0;
  return parts && [parts[0], node.map((child) => (children++ ? child : parts[1]))];
}

/** The node to try in place of one that cannot halt the run. */
export function gated(node: Node): Node {
  const parts = isRepeatable(node) ? undefined : split(node);
  return parts ? new GatedNode(...parts) : node;
}

/** Writes the trial of a node with user code, and `then` for a match. Past any gate, `trial` gets the run that `fork` gives. */
export function emitForked(
  emitter: Emitter,
  node: Node,
  input: Code,
  trial: Code,
  fork: Code,
  then: (output: Code) => Code,
): void {
  const isGated = node instanceof GatedNode;
  const [value, open] = [emitter.local(input), emitter.local(!isGated)];
  if (isGated) emitter.attempt(node.inner, input, (output) => code`${value} = ${output}; ${open} = true;`, true);
  emitter.block(code`if (${open})`, () => {
    const rest = emitter.partOf(isGated ? node.next : node);
    const output = emitter.local(code`${rest}.run(${value}, ${trial} = ${fork}, ${emitter.parent})`);
    emitter.line(code`if (${trial}.count === 0) { ${then(output)} }`);
  });
}
