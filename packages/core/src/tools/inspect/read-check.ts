import type { HasKeyNode } from '../../checks/has-key.js';
import type { Node } from '../../engine/node.js';
import type { ConditionalFieldNode } from '../../kinds/callbacks/conditional-field.js';
import type { DerivedNode } from '../../kinds/callbacks/derived.js';
import type { RefineNode } from '../../kinds/callbacks/refine.js';
import type { CheckNode } from '../../kinds/leaves/check.js';
import type { NotNode } from '../../kinds/logic/not.js';
import { sizeOf } from '../../values/size-of.js';
import type { CheckOutline } from './outline.js';

function builtIn({ definition: { rule, code, params, pattern } }: CheckNode): CheckOutline {
  const bound = code === 'too_small' ? 'min' : code === 'too_big' ? 'max' : undefined;
  const name = bound ?? (rule === 'date' ? 'within' : rule === 'choice' ? 'equals' : rule);
  return { name, code, params, ...(pattern && { pattern }) };
}

function refinement({ options, explain }: RefineNode): CheckOutline {
  // Only a check from `defineCheck` has both, and its problem does not depend on the value.
  const params = options.code !== undefined && explain ? explain(undefined).params : {};
  return { name: 'refine', code: options.code ?? 'custom', params };
}

function derived({ key, read, subject }: DerivedNode): CheckOutline {
  const name = key !== undefined ? 'field' : String(read) === String(sizeOf) ? 'length' : 'also';
  return { name, code: 'invalid_value', params: key === undefined ? {} : { key }, subject };
}

/** The check that a node is, if it only judges a value and says nothing of its type. */
export function readCheck(node: Node): CheckOutline | undefined {
  switch (node.kind) {
    case 'check':
      return builtIn(node as CheckNode);
    case 'refine':
      return refinement(node as RefineNode);
    case 'stage':
      return { name: 'refine', code: 'custom', params: {} };
    case 'unique':
      return { name: 'unique', code: 'not_unique', params: {} };
    case 'hasKey':
      return { name: 'hasKey', code: 'required', params: { key: (node as HasKeyNode).required } };
    case 'not':
      return { name: 'not', code: 'invalid_value', params: {}, subject: (node as NotNode).subject };
    case 'derived':
      return derived(node as DerivedNode);
    case 'conditionalField':
      return { name: 'conditionalField', code: 'custom', params: { key: (node as ConditionalFieldNode).field } };
    default:
      return undefined;
  }
}
