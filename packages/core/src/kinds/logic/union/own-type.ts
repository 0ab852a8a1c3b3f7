import { code, madeBy, type Code } from '../../../engine/code.js';
import type { Emitter } from '../../../engine/emitter.js';
import { isKind } from '../../../engine/kind.js';
import type { Node } from '../../../engine/node.js';
import { isDictionary, isPlain } from '../../../values/properties.js';
import type { RecordNode } from '../../containers/record.js';
import { MAP, SET } from '../../leaves/shallow-types.js';
import { DATE, TypeNode } from '../../leaves/type.js';
import { Dispatch } from './dispatch.js';
import { fitsForm, inputFormsOf, type InputForm } from './input-forms.js';

// An object schema whose keys are all optional takes a `Date` too, and gives `{}`. In a union it must not take such a
// value from the branch that is for it.

/** Whether a form is an object schema that takes an object with none of its keys. */
export function needsNoKey(form: InputForm): boolean {
  return (
    form.fields?.every(({ node }) => inputFormsOf(node).some((each) => fitsForm(each, undefined))) ??
    isKind<RecordNode>(form, 'record')
  );
}

/** The type of a form that is for dates, sets, maps, files or the instances of a class. */
export function ownTypeOf(form: InputForm): TypeNode | undefined {
  if (isKind<TypeNode>(form, 'type') && (form.definition.of !== undefined || form.gives === 'file')) return form;
  const type = [DATE, SET, MAP].find(({ name }) => name === form.gives);
  return type && new TypeNode(type);
}

/** Sets apart an input of one of these types, and any other whose content is not its keys. */
export function ownTypeSelector(types: readonly TypeNode[]): (input: unknown) => 'own' | 'opaque' | undefined {
  return (input) => {
    if (isPlain(input)) return undefined;
    // An invalid date is the date branch's to refuse.
    if (types.some(({ test, gives }) => test(input) || (gives === 'date' && input instanceof Date))) return 'own';
    return isDictionary(input) ? undefined : 'opaque';
  };
}

/** Dispatches on what `ownTypeSelector` says. */
export class OwnTypeDispatch extends Dispatch<'own' | 'opaque' | undefined> {
  private readonly selector: ReturnType<typeof ownTypeSelector>;

  constructor(
    table: ReadonlyMap<'own' | 'opaque', Node>,
    otherwise: Node,
    private readonly types: readonly TypeNode[],
  ) {
    super(table, otherwise);
    this.selector = ownTypeSelector(types);
  }

  protected select(input: unknown): 'own' | 'opaque' | undefined {
    return this.selector(input);
  }

  override emit(emitter: Emitter, input: Code): Code {
    const key = emitter.local(code`${madeBy({ ownTypeSelector }, this.types)}(${input})`);
    return this.emitChain(emitter, input, (name) => code`${key} === ${name}`);
  }
}
