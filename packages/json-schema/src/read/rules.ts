/** The names that `type` takes. */
export type JsonType = 'string' | 'number' | 'integer' | 'boolean' | 'null' | 'array' | 'object';

/**
 * One schema of any draft, well formed and in the terms of 2020-12, with its references resolved. References to one
 * schema share its `Rules`, so they may form cycles. `true` is `{}`, and `false` is `{ never: true }`.
 */
export interface Rules {
  never?: true;
  /** The keywords that describe it and judge nothing. */
  annotations?: Record<string, unknown>;
  /** The last key of the reference that first led to it. */
  name?: string;
  /** Set if it is reached again from itself: 1 if that is in a part of the input, or else 0. */
  loop?: number;
  /** Its number among the schemas of its document whose results a run may have to remember. */
  checkpoint?: number;
  /** Set if its code is too long to be written wherever it is used. */
  large?: true;
  /** Set on the root of a document that has checkpoints: whether any of them is the head of a loop. */
  hasLoops?: boolean;

  /** `$ref`, and the dynamic and recursive references as they resolve on this path. */
  references?: Rules[];
  type?: readonly JsonType[];
  enum?: readonly unknown[];
  /** A list of one. */
  const?: readonly unknown[];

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
  discriminator?: Discriminator;
  not?: Rules;
  if?: Rules;
  then?: Rules;
  else?: Rules;

  /** The document's own words for its issues, by keyword, in the form of ajv-errors. `_` is for all other keywords. */
  messages?: Readonly<Record<string, unknown>>;
  /** The properties that `direction` forbids, each with the reason. */
  withheld?: ReadonlyMap<string, string>;
}

/** OpenAPI's: the key whose value names a branch of `oneOf`, or else of `anyOf`, and the index that each value names. */
export interface Discriminator {
  readonly key: string;
  readonly indexes: ReadonlyMap<string, number>;
  /** Whether the dialect has the keyword. In any other it is only kept for export. */
  readonly applies: boolean;
}

const REMARKS = new Set<string>(['annotations', 'name', 'loop', 'checkpoint', 'large', 'hasLoops', 'discriminator']);

/** The names of the rules of a schema that judge input. */
export function keywordsOf(rules: Rules): string[] {
  return Object.keys(rules).filter((key) => !REMARKS.has(key));
}

/** The schemas that must also accept whatever this one does. */
export function conjunctsOf({ references = [], allOf = [] }: Rules): Rules[] {
  return [...references, ...allOf];
}

/** A schema and all that must hold with it, at any remove. */
export function withConjuncts(rules: Rules): Rules[] {
  const all = new Set([rules]);
  for (const each of all) for (const other of conjunctsOf(each)) all.add(other);
  return [...all];
}
