import { code, type Code } from '../engine/code.js';
import type { Emitter } from '../engine/emitter.js';
import { baseOf, flagsOf, Node, type Walk } from '../engine/node.js';
import type { Run } from '../engine/run.js';
import type { Expectation } from '../issues/expectation.js';
import type { MessageOption } from '../issues/issue.js';
import { expectTypes } from '../issues/wanted.js';
import { maxItems, minItems } from '../kinds/containers/size-limit.js';
import { ARRAY, DICTIONARY, MAP, SET } from '../kinds/leaves/shallow-types.js';
import { STRING, TypeNode, type TypeDefinition } from '../kinds/leaves/type.js';
import type { Operand } from '../kinds/logic/and/operand.js';
import { CheckedNode, withExactSize, withStep, type Step } from '../kinds/wrappers/checked.js';
import { maxKeys, maxLength, maxSize, minKeys, minLength, minSize } from './size.js';

/** A type, and the checks for a value that has it. */
export type Case = readonly [type: TypeDefinition, ...steps: Step[]];

/** The name of the type that a node gives, as far as that shows without building anything. */
function givenType(node: Node): string | undefined {
  const { next, gives } = baseOf(node);
  if (next) return givenType(next) ?? (next.passive ? givenType(baseOf(node).inner!) : undefined);
  return gives === 'integer' ? 'number' : gives;
}

function stepsAfter(cases: readonly Case[], left: Node): Step[] | undefined {
  const name = givenType(left);
  return cases.find(([type]) => type.name === name)?.slice(1) as Step[] | undefined;
}

function caseNode([type, ...steps]: Case, message?: MessageOption): Node {
  return steps.reduce(withStep, new CheckedNode(new TypeNode(type, message), []));
}

/** Checks that apply to several types. The value must have one of them. */
export class StandaloneNode extends Node implements Operand {
  readonly kind = 'standalone';
  readonly flags: number;
  override readonly passive = true;
  override readonly branches: readonly Node[];
  private expectation: Expectation | undefined = undefined;

  constructor(
    readonly cases: readonly Case[],
    readonly message: MessageOption | undefined,
  ) {
    super();
    this.branches = cases.map((each) => caseNode(each));
    this.flags = flagsOf(this.branches);
  }

  private select(input: unknown): Node | undefined {
    return this.branches[this.cases.findIndex(([type]) => type.test(input))];
  }

  after(left: Node): Step[] | undefined {
    return stepsAfter(this.cases, left);
  }

  run(input: unknown, run: Run, parent: unknown): unknown {
    const branch = this.select(input);
    if (branch) return branch.run(input, run, parent);
    this.expectation ??= expectTypes(
      this.cases.map(([type]) => type.name),
      this.message,
    );
    run.add(this.expectation(input), input);
    return input;
  }

  override *walk(input: unknown, run: Run, parent: unknown): Walk {
    const branch = this.select(input);
    return branch ? yield* branch.walk(input, run, parent) : this.run(input, run, parent);
  }

  override emit(emitter: Emitter, input: Code): Code {
    // The first two cases are by far the commonest, and the others are not worth their code.
    for (const branch of this.branches.slice(0, 2)) {
      emitter.block(code`if (${(branch.inner as TypeNode).inline(input)})`, () => emitter.node(branch, input));
      emitter.line(code`else`);
    }
    emitter.block(code``, () => super.emit(emitter, input));
    return input;
  }

  print(depth: number): string {
    return this.branches.map((branch) => branch.print(depth)).join(' | ');
  }
}

/** A check that stands alone, and so also tests the type that it needs. After a node of that type, it does not. */
export function standalone(cases: readonly Case[], message?: MessageOption): Node {
  if (cases.length > 1) return new StandaloneNode(cases, message);
  return Object.assign(caseNode(cases[0]!, message), { after: (left: Node) => stepsAfter(cases, left) });
}

/** Bounds on the size of anything that has one. */
export function sized(min: number | undefined, max: number | undefined, message?: MessageOption): Node {
  const bounded = (type: TypeDefinition, lower: typeof minLength, upper: typeof maxLength): Case => [
    type,
    ...withExactSize([
      ...(min === undefined ? [] : [lower(min, message)]),
      ...(max === undefined ? [] : [upper(max, message)]),
    ]),
  ];
  return standalone(
    [
      bounded(STRING, minLength, maxLength),
      bounded(ARRAY, minItems, maxItems),
      bounded(SET, minSize, maxSize),
      bounded(MAP, minSize, maxSize),
      bounded(DICTIONARY, minKeys, maxKeys),
    ],
    message,
  );
}
