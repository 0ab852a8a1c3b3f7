import { classes, writeField } from './class.js';
import { fluent } from './fluent.js';
import { pascalCase } from './names.js';
import {
  isBare,
  isPlan,
  modifiersOf,
  opened,
  withoutModifiers,
  type Code,
  type Definition,
  type Flavour,
  type Plan,
  type Property,
  type Shared,
  type Spelt,
} from './plan.js';
import { rules } from './rules.js';
import { metaCalls, renames, type Pen, type Speller } from './speller.js';
import { sugar } from './sugar.js';
import { braces, brackets, call, chained, indent, key, quote, Unprintable } from './syntax.js';

const SPELLERS: Readonly<Record<Flavour, Speller>> = { fluent, sugar, rules, class: classes };

/** The module that a printer writes into. */
export interface Host {
  /** The local name of an export of one of Kit's packages, such as `'fluent'`. */
  use(from: string, name: string): string;
  /** A name that nothing has yet. */
  fresh(wanted: string): string;
  /** Puts a class before the statement in hand. Its text is asked for at the end. */
  declare(text: () => string): void;
  /** Only a host whose plans have references and calls needs these two. */
  refer?(to: Definition): Referent;
  typeOf?(plan: Plan): string;
}

/** A definition's name, whether it has its value by now, and whether it is an object that can be extended. */
export interface Referent extends Code {
  readonly ready: boolean;
  readonly extensible: boolean;
}

/** Writes plans in one flavour. What that cannot say is nested in one that can. */
export class Printer {
  /** The classes that stand where a typed schema must. */
  private readonly typed = new Set<string>();

  constructor(
    readonly flavour: Flavour,
    private readonly host: Host,
  ) {}

  /** An expression whose type is that of a schema. `hint` names any class that it needs. */
  schema(plan: Plan, hint: string, flavour = this.flavour): Code {
    const code = this.write(plan, hint, flavour);
    if (code.flavour === 'named class') this.typed.add(code.text);
    return code.flavour === 'class' ? this.instanceOf(code) : code;
  }

  /** The same, with the methods of the printer's flavour if that has any. Otherwise a class is its instance. */
  adopted(plan: Plan, hint: string): Code {
    const { flavour } = this;
    const code = this.write(plan, hint, flavour);
    const isPlain = flavour === 'rules' || flavour === 'class';
    if (isPlain && (code.flavour === 'class' || code.flavour === 'named class')) {
      const own = opened(plan);
      if (own.kind !== 'object' || code.flavour === 'class') return this.instanceOf(code);
      const options = braces([...(own.rest ? [`...${code.text}.options`] : []), `unknownKeys: '${own.unknownKeys}'`]);
      return { text: `new ${code.text}(${own.unknownKeys === 'strip' ? '' : options})` };
    }
    if (code.flavour === flavour || isPlain) return code;
    return { text: call(this.host.use(flavour, 'from'), [code.text]), flavour };
  }

  private instanceOf({ text }: Code): Code {
    return { text: `new (${call(`${this.host.use('class', 'MapSchema')}.from`, [text])})()` };
  }

  /** Whether a plan is a class with fields, and nothing around it. */
  isClass(plan: Plan, flavour = this.flavour): boolean {
    return plan.kind === 'object' && flavour === 'class' && isBare(plan) && classes.spells(plan);
  }

  /** A class that is the schema. Its text is final once the whole module is printed. */
  declaration(name: string, given: Plan): () => string {
    const plan = this.withoutBase(given);
    const root = (): string => this.host.use('class', 'MapSchema');
    let base: string;
    const members: string[] = [];
    if (plan.kind === 'object' && this.isClass(plan, 'class')) {
      base = plan.base ? this.host.refer!(plan.base).text : root();
      const values = plan.rest ? [`unknownValues: ${this.pen('class', `${name}Value`).part(plan.rest)}`] : [];
      if (plan.unknownKeys !== 'strip' && !plan.base)
        members.push(`static options = ${braces([`unknownKeys: '${plan.unknownKeys}'`, ...values])};`);
      members.push(...plan.fields.map((field) => this.property(field, name)));
    } else base = call(`${root()}.from`, [this.write(plan, `${name}Fields`, 'class').text]);
    return () => {
      const lines = this.typed.has(name) ? [`declare static '~standard': ${name}['~standard'];`, ...members] : members;
      return `class ${name} extends ${base} {${lines.length ? `\n${indent(lines.join('\n'))}\n` : ''}}`;
    };
  }

  private property({ key: input, name = input, value }: Property, owner: string): string {
    const hint = owner + pascalCase(name);
    const options = name === input ? [] : [`key: ${quote(input)}`];
    const plan = this.spelt(value, hint, this.flavour === 'class' ? 'class' : undefined);
    const text = writeField(plan, this.pen('class', hint), options);
    const isSource = !options.length && isBare(plan) && /^(?:instance|object|lazy|code)$/.test(plan.kind);
    return `${key(name)} = ${isSource ? call(`new ${this.host.use('class', 'Field')}`, [text]) : text};`;
  }

  private pen(flavour: Flavour, hint: string): Pen {
    // A field has no type as a schema, so within another flavour the parts of a class are in that one too.
    const inner = this.flavour === 'class' ? flavour : this.flavour;
    return {
      name: (name, from = flavour) => this.host.use(from, name),
      part: (plan, at = '') => {
        if (flavour !== 'class') return this.schema(plan, hint + pascalCase(at), inner).text;
        return this.write(plan, hint, renames(plan) ? flavour : inner).text;
      },
    };
  }

  private write(given: Plan, hint: string, flavour: Flavour): Code {
    const plan = this.spelt(given, hint, flavour);
    if (plan.kind === 'code' && isBare(plan)) return plan;
    if (this.isClass(plan, flavour)) {
      const name = this.host.fresh(hint);
      this.host.declare(this.declaration(name, plan));
      return { text: name, flavour: 'named class' };
    }
    if (plan.kind === 'lazy' && plan.target.flavour === 'named class' && flavour !== 'class')
      this.typed.add(plan.target.text);
    if (plan.kind === 'code' && plan.flavour === 'named class' && flavour !== 'class') this.typed.add(plan.text);
    return { text: SPELLERS[flavour].write(plan, this.pen(flavour, hint)), flavour };
  }

  private withDefaultType(plan: Plan): Plan {
    if (!plan.default || plan.default.type) return plan;
    return { ...plan, default: { ...plan.default, type: () => this.host.typeOf!(withoutModifiers(plan)) } };
  }

  /** An object whose base cannot be extended here is joined to it. */
  private withoutBase(plan: Plan): Plan {
    if (plan.kind !== 'object' || !plan.base) return plan;
    const own: Plan = { ...withoutModifiers(plan), base: undefined, steps: [] };
    if (this.host.refer!(plan.base).extensible && (this.flavour !== 'class' || classes.spells(own))) return plan;
    const steps = [{ name: 'and', subject: own }, ...(plan.steps ?? [])];
    return { kind: 'reference', to: plan.base, ...modifiersOf(plan), steps };
  }

  /**
   * The plan in terms that a flavour has words for: the rest is written, and stands as code. Without a flavour, the plan
   * is for a field of a class among schemas of another.
   */
  private spelt(given: Plan, hint: string, flavour: Flavour | undefined): Plan<Spelt> {
    if (!flavour) return { kind: 'code', ...this.schema(given, hint) };
    const plan = this.withoutBase(this.withDefaultType(opened(given)));
    if (plan.kind === 'union' && plan.branches.length === 1) {
      const code = this.write(plan.branches[0]!, hint, flavour);
      return this.spelt({ kind: 'code', ...code, ...modifiersOf(plan), steps: plan.steps }, hint, flavour);
    }
    const own =
      plan.kind === 'reference' || plan.kind === 'tagged' || plan.kind === 'call'
        ? this.shared(plan, hint, flavour)
        : plan;
    if (SPELLERS[flavour].spells(own)) return own;
    const other = renames(own) ? 'class' : 'fluent';
    if (!SPELLERS[other].spells(own)) throw new Unprintable('an object with renamed keys that no class can spell');
    // Blank text counts as absent only to the modifiers of the flavour that coerces.
    if ('coerced' in own && own.coerced) return { kind: 'code', ...this.schema(own, hint, other) };
    // Only the class itself is written as one: its checks are the flavour's own.
    const steps = other === 'class' ? own.steps : [];
    const inner = this.schema({ ...withoutModifiers(own), steps: other === 'class' ? [] : own.steps }, hint, other);
    return { kind: 'code', ...inner, ...modifiersOf(own), steps };
  }

  private shared(plan: Plan<Shared>, hint: string, flavour: Flavour): Plan<Spelt> {
    const around = { ...modifiersOf(plan), steps: plan.steps };
    const schema = (part: Plan): string => this.schema(part, hint, flavour).text;
    if (plan.kind === 'reference') {
      const { ready, text, flavour: its } = this.host.refer!(plan.to);
      const code = { text, flavour: its };
      return ready ? { kind: 'code', ...code, ...around } : { kind: 'lazy', target: code, ...around };
    }
    if (plan.kind === 'call') {
      const args = plan.args.map((arg) =>
        typeof arg === 'string'
          ? arg
          : isPlan(arg)
            ? schema(arg)
            : braces(Object.entries(arg).map(([name, part]) => `${name}: ${schema(part)}`)),
      );
      const { type = 'unknown' } = plan;
      const typed = plan.typeArgument ? `<${typeof type === 'string' ? type : this.host.typeOf!(type)}>` : '';
      const text = call(this.host.use(plan.from, plan.name) + typed, args);
      return { kind: 'code', text, flavour: plan.from === 'sugar' ? 'sugar' : undefined, ...around };
    }
    const branches = plan.branches.map((branch) => this.schema(branch, hint + tagName(branch, plan.tag), flavour).text);
    const text = call(this.host.use('variant', 'tagged'), [quote(plan.tag), brackets(branches)]);
    const { nullable, absence, meta, ...others } = around;
    if (absence === 'exactOptional' || !isBare({ kind: 'unknown', ...others }))
      return { kind: 'code', text, ...around };
    const flags = [nullable && 'nullable()', absence && 'optional()'].filter((each) => typeof each === 'string');
    const calls = [...flags, ...metaCalls({ kind: 'unknown', meta }).map(([name, argument]) => call(name, [argument]))];
    return { kind: 'code', text: chained(text, calls), flavour: 'variant' };
  }
}

/** A word for a branch, from its tag. */
function tagName(given: Plan, tag: string): string {
  const branch = opened(given);
  const value = branch.kind === 'object' ? branch.fields.find((field) => field.key === tag)?.value : undefined;
  return value?.kind === 'enum' ? pascalCase(value.values[0]!) : '';
}
