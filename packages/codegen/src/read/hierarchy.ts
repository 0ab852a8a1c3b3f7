import ts from 'typescript';
import { formsOf, tagsOf } from '../model/facts.js';
import type { Literal, Shape } from '../model/shape.js';
import { Refusal } from '../problem.js';
import type { Project } from '../project/project.js';
import { classOf, classShape } from './classes.js';
import { statementsIn } from './declarations.js';
import { docOf } from './doc.js';
import { markOn } from './marks.js';
import { ancestorsOf, hasModifier } from './properties.js';
import type { Reading, Site } from './site.js';
import { textOf } from './tag-values.js';
import { findTag, type Tag } from './tags.js';

function discriminatorOn(symbol: ts.Symbol): Tag | undefined {
  return findTag(docOf(symbol.declarations).tags, 'discriminator');
}

/** The discriminators of a class and of its bases, nearest first. */
function discriminatorsOf(project: Project, symbol: ts.Symbol): Tag[] {
  return [symbol, ...ancestorsOf(project, symbol)].flatMap((owner) => discriminatorOn(owner) ?? []);
}

function isAbstract(symbol: ts.Symbol): boolean {
  return hasModifier(symbol, ts.ModifierFlags.Abstract);
}

/** The concrete descendants that are marked, or are declared beside the base. Others may be a test's or a mock's. */
function subclassesOf(project: Project, base: ts.Symbol): ts.Type[] {
  const home = base.valueDeclaration!.getSourceFile();
  const descends = (type: ts.Type | undefined): boolean =>
    !!type?.getSymbol() &&
    (type.symbol === base || descends(project.checker.getDeclaredTypeOfSymbol(type.symbol).getBaseTypes()?.[0]));
  return project.sources
    .toSorted((a, b) => (a.fileName < b.fileName ? -1 : 1))
    .flatMap((source) =>
      statementsIn(source).filter((node) => ts.isClassDeclaration(node) && (source === home || markOn(node))),
    )
    .map((node) => project.checker.getTypeAtLocation(node))
    .filter((type) => descends(type) && !isAbstract(type.symbol));
}

/** Refuses a union whose members the discriminator does not tell apart. */
export function checkDiscriminator(members: readonly Shape[], name: string): void {
  const seen = new Set<Literal>();
  for (const form of members.flatMap(formsOf)) {
    if (form.kind === 'null' || form.kind === 'undefined' || form.kind === 'never' || form.kind === 'handWritten')
      continue;
    const values = form.kind === 'object' ? tagsOf(form, name) : undefined;
    if (!values) throw new Refusal(`Every member must be an object with a literal ${name}`);
    for (const value of values) {
      if (seen.has(value)) throw new Refusal(`Two members have the ${name} ${String(value)}`);
      seen.add(value);
    }
  }
}

/** The shape of a class: its own, or the union of its subclasses if it heads a hierarchy. */
export function hierarchyShape(reading: Reading, type: ts.Type, site: Site): Shape {
  const { project } = reading;
  const { symbol } = type;
  const alone = (member: ts.Type, where: Site): Shape => {
    const names = discriminatorsOf(project, member.symbol).map((tag) => textOf(project, tag));
    return classShape(reading, member, where, [...new Set(names)]);
  };
  const [tag] = discriminatorsOf(project, symbol);
  const value = findTag(docOf(symbol.declarations).tags, 'discriminatorValue');
  if (value && !tag)
    throw new Refusal('@discriminatorValue belongs on a class whose base has a @discriminator', value.place);
  if (!isAbstract(symbol) && !discriminatorOn(symbol)) return alone(type, site);
  if (!tag)
    throw new Refusal(`${symbol.name} is abstract. Name the key that tells its subclasses apart with @discriminator`);
  if ((symbol.valueDeclaration as ts.ClassLikeDeclaration).typeParameters)
    throw new Refusal('A generic class cannot head a hierarchy. Use a union of its subclasses');
  const members = subclassesOf(project, symbol).map((member) =>
    discriminatorOn(member.symbol) ? alone(member, {}) : reading.shapeOf([member], {}),
  );
  if (!members.length)
    throw new Refusal(`${symbol.name} has no concrete subclass. Mark those in other files with @schema`);
  const name = textOf(project, tag);
  reading.later(tag.place, () => {
    checkDiscriminator(members, name);
  });
  return { kind: 'union', members, base: classOf(project, symbol) };
}
