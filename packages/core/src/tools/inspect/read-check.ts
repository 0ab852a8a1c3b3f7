import { relationOf } from '../../checks/relation.js';
import type { DerivedNode } from '../../kinds/callbacks/derived.js';
import type { RefineNode } from '../../kinds/callbacks/refine.js';
import type { CheckNode } from '../../kinds/leaves/check.js';
import type { KnownNode } from '../known.js';
import type { CheckOutline } from './outline.js';

function builtIn({ definition: { rule, code, params, pattern } }: CheckNode): CheckOutline {
  const bound = code === 'too_small' ? 'min' : code === 'too_big' ? 'max' : undefined;
  // A tool would take a `min` of a text for a bound on its length.
  const counts = rule === 'byteLength' || rule === 'graphemes' || rule === 'characterClasses';
  const name = counts ? rule : (bound ?? (rule === 'date' ? 'within' : rule === 'choice' ? 'equals' : rule));
  return { name, code, params, ...(pattern && { pattern }) };
}

function refinement(node: RefineNode): CheckOutline {
  const relation = relationOf(node);
  if (relation) return { name: relation.name, code: relation.code, params: relation.params };
  const { options, explain } = node;
  // Only a check from `defineCheck` has both, and its problem does not depend on the value.
  const params = options.code !== undefined && explain ? explain(undefined).params : {};
  return { name: 'refine', code: options.code ?? 'custom', params };
}

function derived({ key, name: role, subject }: DerivedNode): CheckOutline {
  const name = key === undefined ? role : 'field';
  return { name, code: 'invalid_value', params: key === undefined ? {} : { key }, subject };
}

/** The check that a node is, if it only judges a value and says nothing of its type. */
export function readCheck(
  node: KnownNode<'check' | 'refine' | 'stage' | 'unique' | 'hasKey' | 'not' | 'derived' | 'conditionalField'>,
): CheckOutline {
  switch (node.kind) {
    case 'check':
      return builtIn(node);
    case 'refine':
      return refinement(node);
    case 'stage':
      return ownCheck();
    case 'unique': {
      const { each, skipAbsent } = node;
      const params = { ...(each && { each }), ...(skipAbsent && { skipAbsent }) };
      return { name: 'unique', code: 'not_unique', params };
    }
    case 'hasKey':
      return { name: 'hasKey', code: 'required', params: { key: node.required } };
    case 'not':
      return { name: 'not', code: 'invalid_value', params: {}, subject: node.subject };
    case 'derived':
      return derived(node);
    case 'conditionalField':
      return { name: 'conditionalField', code: 'custom', params: { key: node.field } };
  }
}

/** A check of which nothing can be said. */
export function ownCheck(): CheckOutline {
  return { name: 'refine', code: 'custom', params: {} };
}
