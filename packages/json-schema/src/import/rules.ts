/** The drafts that can be imported. */
export type Dialect = 'draft-2020-12' | 'draft-2019-09' | 'draft-07' | 'draft-06' | 'draft-04';

/** The names that `type` takes. */
export type JsonType = 'string' | 'number' | 'integer' | 'boolean' | 'null' | 'array' | 'object';

/** A reference that has been resolved. References to the same schema share its `Rules`, so they may form cycles. */
export interface Reference {
  readonly target: Rules;
  /** The absolute address of the target. */
  readonly uri: string;
  /** Set if following it can lead back to it: `'descends'` if it is then in a part of the input, else `'stays'`. */
  recurs?: 'descends' | 'stays';
}

/** One schema of any draft, well formed and in the terms of 2020-12. `true` is `{}`, and `false` is `{ never: true }`. */
export interface Rules {
  never?: true;
  /** The schema as written, for its annotations. */
  source?: Readonly<Record<string, unknown>>;
  /** `$ref`, and the dynamic and recursive references as they resolve on this path. */
  references?: Reference[];
  type?: readonly JsonType[];
  /** Also `const`. */
  enum?: readonly unknown[];

  minimum?: number;
  exclusiveMinimum?: number;
  maximum?: number;
  exclusiveMaximum?: number;
  multipleOf?: number;

  minLength?: number;
  maxLength?: number;
  pattern?: RegExp;
  /** Present only where formats are asserted. */
  format?: string;

  prefixItems?: readonly Rules[];
  items?: Rules;
  minItems?: number;
  maxItems?: number;
  uniqueItems?: boolean;
  contains?: Rules;
  minContains?: number;
  maxContains?: number;
  /** Whether the items that match `contains` count as evaluated, as they do from 2020-12 on. */
  containsEvaluates?: boolean;
  unevaluatedItems?: Rules;

  properties?: ReadonlyMap<string, Rules>;
  patternProperties?: ReadonlyMap<RegExp, Rules>;
  additionalProperties?: Rules;
  required?: readonly string[];
  minProperties?: number;
  maxProperties?: number;
  propertyNames?: Rules;
  dependentRequired?: ReadonlyMap<string, readonly string[]>;
  dependentSchemas?: ReadonlyMap<string, Rules>;
  unevaluatedProperties?: Rules;

  allOf?: readonly Rules[];
  anyOf?: readonly Rules[];
  oneOf?: readonly Rules[];
  not?: Rules;
  if?: Rules;
  then?: Rules;
  else?: Rules;
}

/** The schemas that must also accept whatever this one does. */
export function conjunctsOf({ references = [], allOf = [] }: Rules): Rules[] {
  return [...references.map(({ target }) => target), ...allOf];
}

/** The subschemas that get the same input, apart from references. */
export function inPlaceOf(rules: Rules): Rules[] {
  const { allOf = [], anyOf = [], oneOf = [], dependentSchemas } = rules;
  const single = [rules.not, rules.if, rules.then, rules.else].filter((part) => part !== undefined);
  return [...allOf, ...anyOf, ...oneOf, ...single, ...(dependentSchemas?.values() ?? [])];
}

/** The subschemas that get a part of the input. */
export function partsOf(rules: Rules): Rules[] {
  return [
    ...(rules.properties?.values() ?? []),
    ...(rules.patternProperties?.values() ?? []),
    ...(rules.prefixItems ?? []),
    rules.additionalProperties,
    rules.unevaluatedProperties,
    rules.propertyNames,
    rules.items,
    rules.contains,
    rules.unevaluatedItems,
  ].filter((part) => part !== undefined);
}
