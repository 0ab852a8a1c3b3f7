import { hasDataType, isSequence, referencesIn } from '../model/facts.js';
import type { Definition } from '../model/shape.js';
import { recover, type Problem } from '../problem.js';
import { HEADER } from '../print/header.js';
import { Annotations, needsCast } from './annotations.js';
import { ShapePlanner } from './planner.js';
import { Scope, type Role, type Surroundings } from './scope.js';
import { indent } from '../print/syntax.js';
import { toData } from './to-data.js';
import { definitionType, typeOf } from './types.js';

/** The marked definitions of each source file. */
export type Files = ReadonlyMap<string, readonly Definition[]>;

/** A file's definitions and their helpers, each after those that it uses. */
function inOrder(marked: readonly Definition[]): Definition[] {
  const seen = new Set<Definition>();
  const ordered: Definition[] = [];
  const visit = (definition: Definition): void => {
    if (seen.has(definition) || definition.owner !== marked[0]!.owner) return;
    seen.add(definition);
    referencesIn(definition.shape).forEach(visit);
    ordered.push(definition);
  };
  marked.forEach(visit);
  return ordered;
}

/** The files whose output that of `file` imports, directly or not, and itself. */
function importedBy(file: string, files: Files): Set<string> {
  const reached = new Set([file]);
  for (const next of reached)
    for (const { shape } of inOrder(files.get(next)!)) for (const { owner } of referencesIn(shape)) reached.add(owner);
  return reached;
}

function schemaBlock(scope: Scope, chain: string, definition: Definition, annotated: boolean): string {
  const { shape, exportAs, type } = definition;
  const head = `${exportAs ? 'export ' : ''}const ${scope.of(definition, 'schema')}`;
  if (!annotated && !type) return `${head} = ${chain};`;
  // An array's chain is not assignable to that of an interface which extends the array.
  const value =
    annotated && isSequence(shape) ? typeOf(scope, shape, 'value') : definitionType(scope, definition, 'value');
  if (!annotated) return `${head} = ${chain} satisfies ${scope.kitType('Schema')}<${value}, unknown>;`;
  const types = hasDataType(shape) ? [value, definitionType(scope, definition, 'data')] : [value];
  return `${head}: ${scope.schemaType(types)} = ${chain}${needsCast(definition) ? ' as never' : ''};`;
}

function otherBlock(scope: Scope, definition: Definition, role: Role): string {
  const name = scope.of(definition, role);
  const prefix = definition.exportAs ? 'export ' : '';
  if (role === 'valueType') return `type ${name} = ${typeOf(scope, definition.shape, 'value')};`;
  if (role === 'dataType')
    return `/** What \`${scope.of(definition, 'schema')}\` takes. */\n${prefix}type ${name} = ${typeOf(scope, definition.shape, 'data')};`;
  const body = toData(scope, definition.shape, 'value');
  const parameter = `${/\bvalue\b/.test(body) ? '' : '_'}value: ${definitionType(scope, definition, 'value')}`;
  const signature = `${prefix}function ${name}(${parameter}): ${definitionType(scope, definition, 'data')}`;
  return `/** The inverse of \`${scope.of(definition, 'schema')}\`. */\n${signature} {\n${indent(`return ${body};`)}\n}`;
}

/** The text of one source file's output. */
export function moduleText(file: string, files: Files, surroundings: Surroundings, problems: Problem[]): string {
  const marked = files.get(file)!;
  const scope = new Scope(file, surroundings, marked);
  const order = new Map(inOrder(marked).map((definition, index) => [definition, index]));
  const blocks = new Map([...order.keys()].map((definition): [Definition, string[]] => [definition, []]));
  const classes = new Map<Definition, (() => string)[]>();
  const annotations = new Annotations(marked);
  let position = 0;
  const cyclic = new Map<string, boolean>();
  const writer = new ShapePlanner(scope, (definition) => {
    const { owner } = definition;
    if (owner === file) return order.get(definition)! < position;
    if (!cyclic.has(owner))
      cyclic.set(
        owner,
        [...importedBy(owner, files)].some((other) => other === file || surroundings.mayBeLoading(other)),
      );
    return !cyclic.get(owner);
  });
  // Each is written before those that it uses, so that a helper which nothing names can be left out.
  const unwritten = new Set(marked);
  for (const definition of unwritten) {
    position = order.get(definition)!;
    const write = (): string => schemaBlock(scope, writer.source(definition), definition, annotations.has(definition));
    const block = recover(problems, definition.place, write) ?? '';
    classes.set(definition, scope.classes.splice(0));
    blocks.get(definition)!.push(block);
    for (const used of writer.takeUsed()) if (used.owner === file) unwritten.add(used);
  }
  for (const [definition, role] of scope.needed) {
    const block = role !== 'schema' && recover(problems, definition.place, () => otherBlock(scope, definition, role));
    if (block) blocks.set(definition, [...(blocks.get(definition) ?? []), block]);
  }
  const body = [...blocks].flatMap(([definition, own]) => [
    ...(classes.get(definition) ?? []).map((text) => text()),
    ...own,
  ]);
  const supports = scope.supportBlocks();
  const head = [HEADER, '/* eslint-disable */', ...scope.importLines()].join('\n');
  return `${[head, ...body, ...supports].join('\n\n')}\n`;
}
