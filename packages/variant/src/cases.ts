import * as core from '@kit/core/internal';
import type { AnySchema, Shape } from '@kit/core/internal';

/** One tag of a union, and the branch that has it. */
export interface Case {
  readonly tag: unknown;
  readonly node: core.Node;
  /** The branch as it was written. */
  readonly schema: AnySchema;
  /** Whether that schema is this case and no more, with nothing added or edited. */
  readonly whole?: boolean;
  /** Where the tag is, if a class gives it one key in the input and another in the output. */
  readonly renamed?: core.Field | undefined;
  /** Whether the branch also takes input without a tag. */
  readonly untagged?: boolean;
}

/** The branches by tag, or a list of branches that carry their own. */
export type Branches = Shape | readonly AnySchema[];

/** Cases, or for branches that are not built yet a function that finds them. */
export type Cases = readonly Case[] | (() => readonly Case[]);

export function resolve(cases: Cases): readonly Case[] {
  return typeof cases === 'function' ? cases() : cases;
}

/** What the output calls the tag. */
export function tagNameOf(key: string, cases: readonly Case[]): string {
  return cases[0]?.renamed?.name ?? key;
}

function ownCases(key: string, schema: AnySchema, node: core.Node, index: number): Case[] {
  const forms = core.inputFormsOf(node);
  const renamed = forms[0]?.fields?.find((field) => field.key !== field.name && [field.key, field.name].includes(key));
  const values = core.tagValues(forms, renamed?.key ?? key);
  const tags = [...new Set(values)].filter((tag) => tag !== undefined);
  core.demand(
    values && tags.length > 0,
    `Branch ${index} has no literal at the key ${core.printValue(key)}: give it one, or name the branches in an object`,
  );
  const whole = tags.length === 1;
  return tags.map((tag, at) => ({
    tag,
    node,
    schema,
    whole,
    renamed,
    untagged: at === 0 && values.includes(undefined),
  }));
}

/** The cases of some branches. */
export function casesOf(key: string, branches: Branches): Cases {
  if (!Array.isArray(branches)) {
    return core
      .fieldsOf(branches as Shape)
      .filter(core.isField)
      .map(({ key: tag, node }) => ({ tag, node: core.withTag(node, key, tag), schema: (branches as Shape)[tag]! }));
  }
  const nodes = core.toNodes(branches);
  const schemas = [...(branches as readonly AnySchema[])];
  const find = (): Case[] => nodes.flatMap((node, index) => ownCases(key, schemas[index]!, node, index));
  return core.flagsOf(nodes) & core.DEFERRED ? find : find();
}

/** The cases by the text of their tags. Two with the same text are a mistake. */
export function byName(cases: readonly Case[]): Map<string, Case> {
  const named = new Map<string, Case>();
  for (const each of cases) {
    core.demand(!named.has(String(each.tag)), `Two branches have the tag ${core.printValue(each.tag)}`);
    named.set(String(each.tag), each);
  }
  core.demand(cases.filter(({ untagged }) => untagged).length < 2, 'Two branches take input without a tag');
  return named;
}

/** Some of the cases. A branch that loses some of its tags is narrowed to each one that it keeps. */
export function keepCases(key: string, cases: readonly Case[], keep: (each: Case) => boolean): Case[] {
  const broken = new Set(cases.filter((each) => !keep(each)).map(({ node }) => node));
  return cases
    .filter(keep)
    .map((each) =>
      broken.has(each.node)
        ? { tag: each.tag, node: core.withTag(each.node, key, each.tag), schema: each.schema }
        : each,
    );
}
