import { code, helper, join, type Code } from '../../../engine/code.js';
import type { Emitter } from '../../../engine/emitter.js';
import { asKind } from '../../../engine/kind.js';
import { baseOf, type Node, type Walk } from '../../../engine/node.js';
import { isRepeatable } from '../../../engine/resolve-flags.js';
import type { Run } from '../../../engine/run.js';
import { visit } from '../../../engine/walk.js';
import type { MessageOption } from '../../../issues/issue.js';
import { completed } from '../../../values/completed.js';
import { isInherited } from '../../../values/properties.js';
import type { ObjectNode } from '../../containers/object.js';
import { emitTrial, forkFor } from './branch.js';
import { TrialsNode, type Strategy } from './trials.js';
import { UnionNode } from './union.js';

/** The keys that a branch may give, if its output is a new plain object that nothing else holds, with no other keys. */
function namesOf(branch: Node): string[] | undefined {
  const object = asKind<ObjectNode>(baseOf(branch), 'object');
  if (!object || object.unknownKeys?.policy === 'loose' || !isRepeatable(branch)) return undefined;
  const names = object.fields.map(({ name }) => name);
  return names.length < object.entries.length || names.some(isInherited) ? undefined : names;
}

/** `completed`, in place, for two such outputs. It takes a tenth of the time. */
function completion(output: Code, later: Code, names: readonly string[]): Code {
  const each = names.map((name) => {
    const [own, other] = [code`${output}[${name}]`, code`${later}[${name}]`];
    return code`if (${name} in ${later}) ${own} = ${name} in ${output} ? ${helper({ completed })}(${own}, ${other}) : ${other};`;
  });
  return join(each, code`\n`);
}

/** Tries every branch. It gives the output of the first match, with the keys that only later matches keep. */
export class AllMatchesNode extends TrialsNode {
  static override get strategy(): Strategy {
    return 'all';
  }
  private gather(trials: readonly Run[], outputs: unknown[], input: unknown, run: Run, parent: unknown): unknown {
    const last = trials.at(-1)!;
    if (last.halted) run.absorb(last);
    else if (!outputs.length) this.refuse(trials, input, run, parent);
    else return outputs.reduce((first, later) => completed(first, later));
    return input;
  }

  override run(input: unknown, run: Run, parent: unknown): unknown {
    const trials: Run[] = [];
    const outputs: unknown[] = [];
    for (const branch of this.tried) {
      const trial = forkFor(branch, run, this.halts);
      const output = branch.run(input, trial, parent);
      trials.push(trial);
      if (trial.halted) break;
      if (trial.count === 0) outputs.push(output);
    }
    return this.gather(trials, outputs, input, run, parent);
  }

  override *walk(input: unknown, run: Run, parent: unknown): Walk {
    const trials: Run[] = [];
    const outputs: unknown[] = [];
    for (const branch of this.tried) {
      const trial = forkFor(branch, run, this.halts);
      const output = yield* visit(branch, input, trial, parent);
      trials.push(trial);
      if (trial.halted) break;
      if (trial.count === 0) outputs.push(output);
    }
    return this.gather(trials, outputs, input, run, parent);
  }

  override emit(emitter: Emitter, input: Code): Code {
    const { build } = emitter;
    // A verdict needs only one match, unless a callback would notice.
    if (this.halts || (!build && this.branches.every(isRepeatable))) return super.emit(emitter, input);
    const output = emitter.local(input);
    const found = emitter.local(false);
    const names = this.branches.map(namesOf);
    const plain = !names.includes(undefined);
    const trials = this.tried.map((branch, index) => {
      const trial = emitter.local(undefined);
      emitTrial(emitter, branch, input, trial, (value) => {
        if (!build) return code`${found} = true;`;
        const add = plain
          ? completion(output, value, names[index]!)
          : code`${output} = ${helper({ completed })}(${output}, ${value});`;
        return code`if (${found}) { ${add} } else { ${output} = ${value}; ${found} = true; }`;
      });
      return trial;
    });
    emitter.block(code`if (!${found})`, () => {
      if (emitter.quiet) emitter.line(code`${emitter.exit};`);
      else emitter.invoke(code`${this}.refuse.bind(${this}, [${join(trials)}])`, input);
    });
    return output;
  }
}

/** A union whose output has the keys of every branch that matches. */
export function anyOf(branches: readonly Node[], message?: MessageOption): Node {
  return new UnionNode(branches, { message, merging: true, trials: AllMatchesNode });
}
