/** The kinds that run inside a union or an imported document. No schema holds one, so a tool never meets it. */
export type PartKind = 'trials' | 'refusal' | 'switch' | 'keyword';

/** Every kind of node. `tools/known.ts` ties each to its class. */
export type Kind =
  // Leaves
  | 'type'
  | 'enum'
  | 'check'
  | 'hasKey'
  | 'unique'
  | 'convert'
  // Containers
  | 'object'
  | 'record'
  | 'array'
  | 'tuple'
  | 'set'
  | 'map'
  | 'json'
  | 'numberKey'
  // Logic
  | 'union'
  | 'standalone'
  | 'guarded'
  | 'conditional'
  | 'not'
  | 'tag'
  | 'and'
  | 'merge'
  | 'overlay'
  | 'dispatch'
  // Wrappers
  | 'checked'
  | 'optional'
  | 'exactOptional'
  | 'default'
  | 'prefault'
  | 'fallback'
  | 'readonly'
  | 'message'
  | 'typeMessage'
  | 'pipe'
  | 'ruleList'
  | 'lazy'
  | 'deferred'
  | 'cached'
  // Functions of the user's
  | 'refine'
  | 'transform'
  | 'around'
  | 'derived'
  | 'conditionalField'
  | 'stage'
  // Schemas from elsewhere
  | 'foreign'
  | 'imported'
  // Made by `coerce`
  | 'coerce'
  | 'readAs'
  | 'formUnion'
  // Made by `encoder`
  | 'forward'
  | 'standIn'
  | 'outputChecks'
  | 'unambiguous'
  | 'restoring'
  | PartKind;

/** Narrows a node, or a form of one, to the class of a kind: `isKind<ObjectNode>(node, 'object')`. */
export function isKind<N extends { readonly kind: Kind }>(node: object | undefined, kind: N['kind']): node is N {
  return (node as Partial<N> | undefined)?.kind === kind;
}

/** The node, if it has that kind. */
export function asKind<N extends { readonly kind: Kind }>(node: object | undefined, kind: N['kind']): N | undefined {
  return isKind<N>(node, kind) ? node : undefined;
}
