import ts from 'typescript';
import type { Shape } from '../model/shape.js';
import { placeOf } from '../problem.js';
import type { Project } from '../project/project.js';
import { arrayLikeShape } from './array-likes.js';
import { partOf } from './hint.js';
import { itemShape } from './items.js';
import { ancestorsOf } from './properties.js';
import { unsupported } from './scalars.js';
import { membersOf, stepInto, type Reading, type Site } from './site.js';

/** Global classes that hold no data to validate. */
const OPAQUE = /^(?:Function|Promise|Symbol|Weak(?:Map|Set|Ref)|Object|String|Number|Boolean|BigInt)$/;

/** Refuses a class or an interface that extends a promise or the like. */
export function refuseOpaqueBase(project: Project, type: ts.Type): void {
  const base = ancestorsOf(project, type.getSymbol()).find(
    (symbol) => symbol.name !== 'Object' && OPAQUE.test(symbol.name) && project.isBuiltIn(symbol),
  );
  if (base) throw unsupported(project, type, `, which extends ${base.name}`);
}

/** Warns of a class that extends a collection: only properties are read into an instance. */
export function warnOfLostEntries(reading: Reading, symbol: ts.Symbol): void {
  const { project } = reading;
  const base = ancestorsOf(project, symbol).find(
    (ancestor) => ['Map', 'Set', 'Array'].includes(ancestor.name) && project.isBuiltIn(ancestor),
  );
  if (!base) return;
  reading.warn(
    placeOf(symbol.valueDeclaration!),
    `${symbol.name} extends ${base.name}, whose entries are neither checked nor kept. Hold the ${base.name} in a property, or name a hand-written schema with @use`,
  );
}

function tupleShape(reading: Reading, type: ts.TupleTypeReference, site: Site): Shape {
  const { project } = reading;
  const { elementFlags, readonly, minLength, fixedLength } = type.target;
  if (elementFlags.length > fixedLength + 1) throw unsupported(project, type, ', which has items after its rest');
  const shapes = elementFlags.map((flags, index) => {
    const members = membersOf(project.checker.getTypeArguments(type)[index]!);
    const hint = partOf(project, site.hint, index);
    if (flags & ts.ElementFlags.Variable) return itemShape(reading, members, { hint: partOf(project, hint, 0) });
    const present =
      flags & ts.ElementFlags.Optional ? members.filter((member) => !(member.flags & ts.TypeFlags.Undefined)) : members;
    return itemShape(reading, present, { hint, path: stepInto(site.path, String(index)) });
  });
  return {
    kind: 'tuple',
    items: shapes.slice(0, fixedLength),
    rest: shapes[fixedLength],
    required: minLength,
    readonly,
  };
}

/** The shape of an array, a tuple or one of the platform's classes. */
export function collectionShape(reading: Reading, type: ts.Type, site: Site): Shape | undefined {
  const { project } = reading;
  const { checker } = project;
  if (checker.isTupleType(type)) return tupleShape(reading, type as ts.TupleTypeReference, site);
  const symbol = type.getSymbol();
  if (!symbol || !project.isBuiltIn(symbol)) {
    refuseOpaqueBase(project, type);
    return checker.isArrayLikeType(type) ? arrayLikeShape(reading, type, site) : undefined;
  }
  const { name } = symbol;
  const readonly = name.startsWith('Readonly');
  const part = (index: number, path?: Site['path']): Shape =>
    itemShape(reading, membersOf(checker.getTypeArguments(type as ts.TypeReference)[index]!), {
      hint: partOf(project, site.hint, index),
      path,
    });
  switch (name.replace(/^Readonly/, '')) {
    case 'Array':
      return { kind: 'array', item: part(0, stepInto(site.path, 0)), readonly };
    case 'Set':
      return { kind: 'set', item: part(0), readonly };
    case 'Map':
      return { kind: 'map', key: part(0), item: part(1), readonly };
    case 'Date':
      return { kind: 'date' };
  }
  if (OPAQUE.test(name)) throw unsupported(project, type);
  return symbol.flags & ts.SymbolFlags.Value ? { kind: 'builtIn', name } : undefined;
}
