import type { Field, Node } from '../../engine/node.js';
import type { Metadata } from '../../kinds/wrappers/checked.js';
import type { CoerceNode } from '../coerce/coerce.js';
import type { CheckDescription, Description } from './description.js';

/** A check whose subject is not described yet. */
export interface CheckOutline extends Omit<CheckDescription, 'subject'> {
  readonly subject?: Node;
}

/** What stands in for an absent value. */
export interface Filling {
  /** The value, or a function that makes it. */
  readonly source: unknown;
  /** The values that it replaces. An imported default only describes, and replaces none. */
  readonly replaces: readonly unknown[];
  readonly isInput?: boolean;
}

/**
 * One level of a description. The schemas for the parts of a value are still nodes, so an outline is finite.
 * It has the details of its kind alone.
 */
export interface Outline {
  readonly kind: Exclude<Description['kind'], 'literal'>;
  /** Validates what is outlined. */
  readonly node: Node;
  readonly optional: boolean;
  readonly nullable: boolean;
  readonly checks: readonly CheckOutline[];
  readonly meta: Metadata;
  /** Its output may differ from its input by more than a default, so that what follows sees another value. */
  readonly changes?: boolean | undefined;
  /** Other types pass too, as they do a JSON Schema that has `properties` but no `type`. */
  readonly open?: boolean | undefined;
  /** It is nothing but checks, which may or may not take `null` and `undefined`. */
  readonly undecided?: boolean | undefined;
  readonly filling?: Filling | undefined;
  readonly fallback?: { readonly source: unknown } | undefined;
  readonly exactOptional?: boolean | undefined;
  readonly readonly?: boolean | undefined;
  readonly coerced?: boolean | undefined;
  /** The `coerce` that it is, which also reads the text of its parts. */
  readonly coercion?: CoerceNode | undefined;

  readonly values?: readonly unknown[];
  readonly parts?: readonly Node[];
  readonly class?: unknown;
  readonly fields?: readonly Field[];
  readonly unknownKeys?: Description<'object'>['unknownKeys'];
  readonly patterns?: readonly (readonly [RegExp, Node])[] | undefined;
  readonly items?: readonly Node[];
  readonly key?: Node | undefined;
  /** The schema of every item or value that has none of its own, in any container. */
  readonly rest?: Node | undefined;
  readonly branches?: readonly Outline[];
  /** How many branches there are, those of nested unions included. Shared ones can double it at each level. */
  readonly width?: number;
  readonly exclusive?: boolean | undefined;
  /** The key that the author named as the tag. */
  readonly tag?: string | undefined;
  readonly name?: string;
  readonly from?: Outline;
  readonly to?: Outline;
  /** The node of a conditional or a foreign schema, without its wrappers. */
  readonly origin?: Node;
}

/** What a node that core does not know says of itself. */
export interface Restatement extends Partial<Omit<Outline, 'node'>> {
  /** Nodes that judge the same value. */
  readonly also: readonly Node[];
}

/** An outline with no wrappers. */
export function plain(node: Node, kind: Outline['kind'], details?: Partial<Outline>): Outline {
  return {
    kind,
    node,
    optional: kind === 'unknown' || kind === 'undefined',
    nullable: kind === 'unknown' || kind === 'null' || kind === 'json',
    checks: [],
    meta: {},
    ...details,
  };
}

/** The outline of a check that stands alone. */
export function checkOnly(node: Node, check: CheckOutline): Outline {
  return plain(node, 'unknown', { checks: [check], optional: false, nullable: false, undecided: true });
}

/** The check that a value also fits another schema, where one kind cannot say both. */
export function also(subject: Node): CheckOutline {
  return { name: 'also', code: 'invalid_value', params: {}, subject };
}
