import type { Code } from '../../../engine/code.js';
import type { Emitter } from '../../../engine/emitter.js';
import { isKind } from '../../../engine/kind.js';
import { FORKS, type Node, type Walk } from '../../../engine/node.js';
import { resolveFlags } from '../../../engine/resolve-flags.js';
import type { Run } from '../../../engine/run.js';
import { rewriter } from '../../../engine/traverse.js';
import { visit } from '../../../engine/walk.js';
import { keysOf } from '../../../issues/draft-path.js';
import type { Draft } from '../../../issues/problem.js';
import { completed } from '../../../values/completed.js';
import { newTallies, strips, type Tallies } from './fit.js';
import type { UnionOptions } from './plan.js';
import { TrialsNode, type Strategy } from './trials.js';
import { UnionNode } from './union.js';

/** Unions within unions meet the same parts again, so a run counts each once. */
const talliesOfRun = /* @__PURE__ */ new WeakMap<Run, Tallies>();

function talliesOf({ root }: Run): Tallies {
  if (!talliesOfRun.has(root)) talliesOfRun.set(root, newTallies());
  return talliesOfRun.get(root)!;
}

/**
 * Tries first the branches that would strip least of the input. If one fails only on values that a later branch would
 * strip, that branch is passed over: bad data is reported, and not dropped.
 */
export class FittestNode extends TrialsNode {
  static override get strategy(): Strategy {
    return 'fittest';
  }
  /** Whether a branch has its turn whatever a fitter one made of the input. */
  protected insists(_branch: Node, _input: unknown, _run: Run): boolean {
    return false;
  }

  /** Whether every branch that matches adds its keys to the output. */
  protected get merges(): boolean {
    return false;
  }

  override run(input: unknown, run: Run, parent: unknown): unknown {
    return this.walk(input, run, parent).next().value;
  }

  override *walk(input: unknown, run: Run, parent: unknown): Walk {
    const { branches } = this;
    const losses = branches.map((branch) => talliesOf(run).losses.of(branch, input, run.maxDepth));
    const flawed = branches.map((branch) => Number(talliesOf(run).flaws.of(branch, input, run.maxDepth) > 0));
    const insistent = branches.map((branch) => this.insists(branch, input, run));
    const failed = new Map<number, Run>();
    const outputs: unknown[] = [];
    let barring: Run | undefined;
    for (const index of [...branches.keys()].sort((a, b) => flawed[a]! - flawed[b]! || losses[a]! - losses[b]!)) {
      const branch = branches[index]!;
      if (!insistent[index]) {
        if (outputs.length && !this.merges) continue;
        const drops = ({ code, path }: Draft): boolean => strips(branch, input, keysOf(path), code !== 'invalid_type');
        const [, bar] =
          [...failed].find(([at, { issues }]) => losses[at]! < losses[index]! && issues!.every(drops)) ?? [];
        barring ??= bar;
        if (bar) continue;
      }
      const trial = run.candidate();
      const output = yield* visit(branch, input, trial, parent);
      if (trial.halted) return (run.absorb(trial), input);
      if (trial.count) failed.set(index, trial);
      else outputs.push(output);
      // Only an earlier branch could have had the input in place of this one.
      if (!trial.count && insistent[index]) insistent.fill(false, index);
    }
    if (outputs.length) return outputs.reduce((first, later) => completed(first, later));
    if (barring) return (run.absorb(barring), input);
    return this.refuse(
      branches.map((_, index) => failed.get(index)),
      input,
      run,
      parent,
    );
  }

  override emit(emitter: Emitter, input: Code): Code {
    return this.delegate(emitter, input);
  }
}

/** The branches of a union under `deepPartial`. One whose required keys are all there keeps them, as it did before. */
export class PartialsNode extends FittestNode {
  static override get strategy(): Strategy {
    return 'partials';
  }
  protected override insists(branch: Node, input: unknown, run: Run): boolean {
    return talliesOf(run).gaps.of(branch, input, run.maxDepth) === 0;
  }
}

/** The same for `anyOf` and `oneOf`, which never dropped the keys of a later branch that matched. */
export class AllPartialsNode extends PartialsNode {
  static override get strategy(): Strategy {
    return 'allPartials';
  }
  protected override get merges(): boolean {
    return true;
  }
}

/** The options of a union once keys of its branches are optional, when the first branch could take any object. */
export function partialOptions(options: UnionOptions): UnionOptions {
  const all = options.exclusive === true || ['all', 'allPartials'].includes(options.trials?.strategy ?? '');
  return { ...options, exclusive: false, merging: true, trials: all ? AllPartialsNode : PartialsNode };
}

/** The schema, in which the branch of a union that declares most of an input's keys is the one that gets it. */
export function withFittestBranches(root: Node): Node {
  return rewriter((node, change) => {
    if (node.passive === true || !(resolveFlags(node) & FORKS)) return node;
    if (!isKind<UnionNode>(node, 'union')) return node.map(change);
    const { branches, options } = node;
    return new UnionNode(branches.map(change), options.merging ? options : { ...options, trials: FittestNode });
  })(root);
}
