import { code, type Code } from '../../../engine/code.js';
import type { Emitter } from '../../../engine/emitter.js';
import type { Node } from '../../../engine/node.js';
import { isDictionary, isPlain } from '../../../values/properties.js';
import { MAP, SET } from '../../leaves/shallow-types.js';
import { DATE, type TypeDefinition, type TypeNode } from '../../leaves/type.js';
import { Dispatch } from './dispatch.js';
import { fitsForm, inputFormsOf, type InputForm } from './input-forms.js';

// An object schema whose keys are all optional takes a `Date` too, and gives `{}`. In a union it must not take such a
// value from the branch that is for it.

/** Whether a form is an object schema that takes an object with none of its keys. */
export function needsNoKey(form: InputForm): boolean {
  return (
    form.fields?.every(({ node }) => inputFormsOf(node).some((each) => fitsForm(each, undefined))) ??
    (form as Partial<Node>).kind === 'record'
  );
}

/** The type of a form that is for dates, sets, maps, files or the instances of a class. */
export function ownTypeOf(form: InputForm): TypeDefinition | undefined {
  const { kind, gives, definition } = form as Partial<TypeNode>;
  if (definition?.of ?? (kind === 'type' && gives === 'file')) return definition;
  return [DATE, SET, MAP].find(({ name }) => name === gives);
}

/** Sets apart an input of one of these types, and any other whose content is not its keys. */
export class OwnTypeDispatch extends Dispatch<'own' | 'opaque' | undefined> {
  constructor(
    table: ReadonlyMap<'own' | 'opaque', Node>,
    otherwise: Node,
    readonly types: readonly TypeDefinition[],
  ) {
    super(table, otherwise);
  }

  protected select(input: unknown): 'own' | 'opaque' | undefined {
    if (isPlain(input)) return undefined;
    // An invalid date is the date branch's to refuse.
    if (this.types.some(({ test, name }) => test(input) || (name === 'date' && input instanceof Date))) return 'own';
    return isDictionary(input) ? undefined : 'opaque';
  }

  override emit(emitter: Emitter, input: Code): Code {
    const key = emitter.local(code`${this}.select(${input})`);
    return this.emitChain(emitter, input, (name) => code`${key} === ${name}`);
  }
}
