import ts from 'typescript';
import type { Construction, Field, Literal, Shape } from '../model/shape.js';
import { placeOf, Refusal } from '../problem.js';
import type { Project } from '../project/project.js';
import { refuseOpaqueBase, warnOfLostEntries } from './collections.js';
import { docOf, hasTagAt, NO_DOC } from './doc.js';
import { keyFor, objectOf, optionsFor, readField, type Overrides, type Owner } from './fields.js';
import { bindingsIn } from './hint.js';
import { readIndex } from './index-signatures.js';
import { makerOf } from './maker.js';
import { bagOf, dataMembers, declarationOf, hasInitializer, isComputed, isUnnamed, memberFor } from './members.js';
import { ancestorsOf, definedMembers, ignoreTagOn, isHidden, isOptional } from './properties.js';
import { literalOf, unsupported } from './scalars.js';
import { membersOf, type Reading, type Site } from './site.js';
import { textOf } from './tag-values.js';
import { findTag } from './tags.js';

/** How generated code names a class. */
export function classOf(project: Project, symbol: ts.Symbol): Pick<Construction, 'of' | 'name' | 'depth'> {
  const of = project.exportOf(symbol);
  const name = ts.getNameOfDeclaration(symbol.valueDeclaration)?.getText() ?? 'Default';
  if (!of) throw new Refusal(`The generated file cannot reach the class ${name}: export it`);
  return { of, name, depth: ancestorsOf(project, symbol).length };
}

/** Finds each of a class's members a way into the instance: a parameter, or an assignment afterwards. */
class ClassReader {
  private readonly project: Project;
  private readonly owner: Owner;
  private readonly members: readonly ts.Symbol[];
  private readonly fields = new Map<ts.Symbol, Field | undefined>();

  constructor(
    private readonly reading: Reading,
    private readonly type: ts.Type,
    site: Site,
  ) {
    const project = (this.project = reading.project);
    this.owner = {
      site,
      options: optionsFor(project, type, site),
      bindings: bindingsIn(project, site.hint, type.symbol),
    };
    this.members = dataMembers(project, type);
  }

  shape(discriminators: readonly string[]): Shape {
    const { project, type, members, owner } = this;
    const named = classOf(project, type.symbol);
    const maker = makerOf(project, type);
    if (!maker.factory) warnOfLostEntries(this.reading, type.symbol);
    const tags = discriminators.flatMap((name, index) => this.discriminant(name, named.name, index === 0));
    const parameters = maker.parameters.map(
      ({ symbol, omissible }) =>
        bagOf(project, symbol, members)?.flatMap(
          // `Partial<User>` is a convenience of the constructor: it does not make a required property optional.
          (slot) => this.fill(slot, isOptional(slot), declarationOf(slot).questionToken !== undefined) ?? [],
        ) ?? this.fill(symbol, omissible, omissible),
    );
    const assigned = members.flatMap((member) => this.assign(member) ?? []);
    const fields = [...new Set([...tags, ...members.flatMap((member) => this.fields.get(member) ?? [])])];
    const object = objectOf(fields, owner.options, this.index(fields));
    if (object.unknownKeys === 'loose')
      throw new Refusal(
        'An instance cannot keep unknown keys: collect them in a @rest field',
        findTag(owner.options, 'unknownKeys')!.place,
      );
    const reserved = type.getProperties().flatMap(({ name, escapedName }) => (isUnnamed(escapedName) ? [] : name));
    const typeArguments = this.typeArguments();
    return {
      ...object,
      construction: { ...named, typeArguments, factory: maker.factory, parameters, assigned, reserved },
    };
  }

  /** The values of the index signature, unless a tag says what else becomes of unknown keys. */
  private index(fields: readonly Field[]): Shape | undefined {
    const policy = findTag(this.owner.options, 'unknownKeys')?.text ?? 'loose';
    if (policy !== 'loose' || fields.some((field) => field.collects)) return undefined;
    return readIndex(this.reading, this.type, this.owner, true)?.item;
  }

  private typeArguments(): Shape[] {
    const { typeParameters = [] } = this.type.symbol.valueDeclaration as ts.ClassLikeDeclaration;
    return typeParameters.map((parameter, index) =>
      this.reading.shapeOf(membersOf(this.project.checker.getTypeArguments(this.type as ts.TypeReference)[index]!), {
        hint: this.owner.bindings.get(this.project.symbolAt(parameter.name)!),
      }),
    );
  }

  private read(member: ts.Symbol, overrides: Overrides): Field | undefined {
    const field = readField(this.reading, this.owner, member, overrides);
    this.fields.set(member, field && { ...field, member: { name: member.name, hidden: isHidden(member) } });
    return this.fields.get(member);
  }

  private literalsIn(member: ts.Symbol | undefined): Literal[] | undefined {
    const types = member && membersOf(this.project.checker.getTypeOfSymbol(member));
    const values = types?.map((type) => literalOf(this.project, type));
    return values?.every((value) => value !== undefined) ? values : undefined;
  }

  /** The field that names the class in its data. */
  private discriminant(name: string, className: string, nearest: boolean): Field[] {
    const { project } = this;
    const member = this.members.find((candidate) => candidate.name === name);
    const stated = nearest ? findTag(docOf(this.type.symbol.declarations).tags, 'discriminatorValue') : undefined;
    const initializer = member && declarationOf(member).initializer;
    const initial = initializer && literalOf(project, project.checker.getTypeAtLocation(initializer));
    const allowed = this.literalsIn(member);
    if (allowed && (allowed.length === 1 || (!stated && initial === undefined))) {
      if (stated && textOf(project, stated) !== String(allowed[0]))
        throw new Refusal(`@discriminatorValue contradicts the type of ${name}`, stated.place);
      const field = this.read(member!, { optional: false });
      return field ? [field] : [];
    }
    const value = stated ? textOf(project, stated) : (initial ?? className);
    const key = keyFor(project, name, member ? docOf(member.declarations) : NO_DOC, this.owner.options);
    const field: Field = { name, key, shape: { kind: 'literal', values: [value] }, optional: false, unset: false };
    if (member) this.fields.set(member, field);
    return [field];
  }

  /** A parameter, or a property of one, takes the data of the member with its name. */
  private fill(slot: ts.Symbol, omissible: boolean, hasOwnDefault: boolean): Field | undefined {
    const { checker } = this.project;
    const member = memberFor(this.members, slot.name);
    const place = slot.declarations?.[0] && placeOf(slot.declarations[0]);
    if (!member || ignoreTagOn(member)) {
      if (omissible) return undefined;
      throw new Refusal(
        `No property holds the parameter ${slot.name}. Add one of that name, or mark a @factory`,
        place,
      );
    }
    if (this.fields.has(member)) return this.fields.get(member);
    const [held, taken] = [checker.getTypeOfSymbol(member), checker.getTypeOfSymbol(slot)];
    const generic = (this.type.symbol.valueDeclaration as ts.ClassLikeDeclaration).typeParameters;
    if (!generic && !definedMembers(held).every((part) => checker.isTypeAssignableTo(part, taken)))
      throw new Refusal(
        `The parameter ${slot.name} does not take its property's type. Mark a @factory that does`,
        place,
      );
    const mayLack = definedMembers(held).length < membersOf(held).length || hasInitializer(member);
    const takesUndefined = omissible || definedMembers(taken).length < membersOf(taken).length;
    const optional = takesUndefined && (hasOwnDefault || mayLack);
    const name = isHidden(member) ? slot.name : member.name;
    return this.read(member, { name, optional, defined: true, alsoDeclared: slot.declarations ?? [] });
  }

  /** Reads a member that no parameter fills. It gives the field if that must be assigned. */
  private assign(member: ts.Symbol): Field | undefined {
    if (this.fields.has(member) || ignoreTagOn(member)) return undefined;
    const constant = this.literalsIn(member)?.length === 1 && (hasInitializer(member) || isComputed(member));
    if (isHidden(member) || (isComputed(member) && !constant)) return undefined;
    const field = this.read(member, { optional: !constant && (isOptional(member) || hasInitializer(member)) });
    return constant ? undefined : field;
  }
}

/** The shape of a concrete class: its data, and how that becomes an instance. */
export function classShape(reading: Reading, type: ts.Type, site: Site, discriminators: readonly string[]): Shape {
  const { project } = reading;
  const isLibrary = (symbol: ts.Symbol): boolean => project.isLibrary(symbol.declarations![0]!.getSourceFile());
  if (isLibrary(type.symbol)) throw unsupported(project, type, ', a class from a library');
  const base = ancestorsOf(project, type.symbol).find(isLibrary);
  refuseOpaqueBase(project, type);
  try {
    return new ClassReader(reading, type, site).shape(discriminators);
  } catch (error) {
    if (!base || !(error instanceof Refusal) || !error.place || !project.libraryAt(error.place)) throw error;
    if (hasTagAt(project.libraryAt(error.place)!, error.place)) throw error;
    throw unsupported(project, type, `, whose data cannot fill the constructor that it inherits from ${base.name}`);
  }
}
