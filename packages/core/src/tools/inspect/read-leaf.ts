import type { ConvertNode } from '../../conversions/conversion.js';
import { BOOLEAN, DATE, INTEGER, NUMBER, STRING, TypeNode, UNKNOWN } from '../../kinds/leaves/type.js';
import { UnionNode } from '../../kinds/logic/union/union.js';
import { plain, type Outline } from './outline.js';
import { unionOf } from './unions.js';

/** The outline of a type that one test decides. */
export function readType(node: TypeNode): Outline {
  const { name, of } = node.definition;
  if (of) return plain(node, 'instance', { class: of });
  switch (name) {
    case 'any number':
      return plain(node, 'anyNumber');
    case 'a value':
      return plain(node, 'unknown', { optional: false });
    case 'a non-null value':
      return plain(node, 'unknown', { optional: false, nullable: false });
    case 'object':
      return plain(node, name, { fields: [], unknownKeys: 'loose' });
    case 'array':
    case 'set':
      return plain(node, name, { rest: new TypeNode(UNKNOWN) });
    case 'map':
      return plain(node, name, { key: new TypeNode(UNKNOWN), rest: new TypeNode(UNKNOWN) });
    default:
      return plain(node, name as Outline['kind']);
  }
}

/** The outline of a built-in conversion. One that names no type for its input takes text, or what it gives. */
export function readConversion(node: ConvertNode): Outline {
  const { name, gives, takes } = node.conversion;
  if (name.startsWith('coerce.')) return plain(node, gives, { coerced: true, changes: true });
  const type = [STRING, INTEGER, NUMBER, BOOLEAN, DATE].find((each) => each.name === gives) ?? UNKNOWN;
  const [text, to] = [readType(new TypeNode(STRING)), readType(new TypeNode(type))];
  // An encoder's conversions give text, and leave the type of their input to the node before them.
  const either = (): Outline =>
    type === STRING ? readType(new TypeNode(UNKNOWN)) : unionOf(new UnionNode([text.node, to.node]), [text, to]);
  const from = takes ? text : either();
  return plain(node, 'conversion', { name, from, to, changes: true });
}
