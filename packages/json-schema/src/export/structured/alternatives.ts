import { isAnything, isNothing, type JsonSchema } from '../json.js';
import type { Writer } from '../writer.js';
import { choiceNote } from './notes.js';

/** A schema, and the references that led to it. */
export interface Part {
  readonly schema: JsonSchema;
  readonly above: readonly unknown[];
}

/** What a value must fit: all of `common`, and all parts of one of `choices`. No part's logic is left to follow. */
export interface Alternatives {
  readonly common: readonly Part[];
  readonly choices: readonly (readonly Part[])[];
}

const MOST_CHOICES = 1000;
const STRUCTURE = ['properties', 'additionalProperties', 'items', 'prefixItems', 'enum', 'const', 'format', '$ref'];

/** Whether a branch only checks a value, as `hasKey` does, and so need not be a branch for a model. */
function onlyChecks(branch: JsonSchema): boolean {
  const below = [branch.anyOf ?? [], branch.oneOf ?? [], branch.allOf ?? []].flat() as JsonSchema[];
  return (branch.type ?? 'object') === 'object' && !STRUCTURE.some((key) => key in branch) && below.every(onlyChecks);
}

/** Follows references and `allOf`, and multiplies out `anyOf` and `oneOf`. The outer parts come last. */
export function alternativesOf(parts: readonly Part[], writer: Writer): Alternatives {
  const common: Part[] = [];
  let choices: (readonly Part[])[] = [[]];
  const branchOut = (branches: readonly JsonSchema[], above: Part['above']): void => {
    const options = branches.flatMap((schema) => {
      const inner = alternativesOf([{ schema, above }], writer);
      return inner.choices.map((choice) => [...choice, ...inner.common]);
    });
    if (choices.length * options.length > MOST_CHOICES)
      writer.refuse(`Structured output cannot hold more than ${MOST_CHOICES} alternatives`, 'Use fewer unions');
    choices = choices.flatMap((choice) => options.map((option) => [...choice, ...option]));
  };
  const add = ({ schema, above }: Part): void => {
    if (isNothing(schema)) choices = [];
    if (above.includes(schema.$ref))
      writer.refuse(
        'Structured output cannot hold a schema that contains itself',
        'Write it out to a fixed depth, or ask for a flat array whose items name their parent',
      );
    if (schema.$ref) add({ schema: writer.lookUp(schema.$ref) ?? {}, above: [...above, schema.$ref] });
    for (const each of (schema.allOf ?? []) as JsonSchema[]) add({ schema: each, above });
    for (const keyword of ['anyOf', 'oneOf']) {
      const branches = schema[keyword] as JsonSchema[] | undefined;
      if (branches && !branches.every(onlyChecks)) branchOut(branches, above);
      else if (branches && (keyword === 'oneOf' || !branches.some(isAnything)))
        common.push({ schema: choiceNote(branches, keyword === 'oneOf'), above });
    }
    common.push({ schema, above });
  };
  parts.forEach(add);
  return { common, choices };
}
