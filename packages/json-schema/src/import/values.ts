import * as core from '@kit/core/internal';
import { code } from '@kit/core/internal';
import type { JsonType, Rules } from '../read/rules.js';
import { formatCheck } from './formats/formats.js';

const NULL: core.TypeDefinition = { ...core.NULL, inline: (input) => code`${input} === null` };

/** The types that keywords are for. Those for numbers also see `NaN` and the infinities, and refuse what they must. */
export const ONLY = {
  number: /* @__PURE__ */ new core.TypeNode({
    ...core.ANY_NUMBER,
    inline: (input) => code`typeof ${input} === "number"`,
  }),
  string: /* @__PURE__ */ new core.TypeNode(core.STRING),
  array: /* @__PURE__ */ new core.TypeNode(core.ARRAY),
  object: /* @__PURE__ */ new core.TypeNode(core.OBJECT),
};

function definitionOf(type: JsonType): core.TypeDefinition {
  return {
    string: core.STRING,
    number: core.NUMBER,
    integer: core.INTEGER,
    boolean: core.BOOLEAN,
    null: NULL,
    array: core.ARRAY,
    object: core.OBJECT,
  }[type];
}

/** `type`. */
export function typeNode(types: readonly JsonType[]): core.Node {
  const each = types.map(definitionOf);
  if (each.length === 1) return new core.TypeNode(each[0]!);
  const expect = core.withRecipe(core.expectTypes(types), { expectTypes: core.expectTypes }, types);
  const node = new core.TypeNode({
    name: core.listAlternatives(types),
    expect: () => expect,
    test: (input) => each.some(({ test }) => test(input)),
    inline: (input) =>
      core.join(
        each.map(({ inline }) => code`(${inline!(input)})`),
        code` || `,
      ),
  });
  return core.withRecipe(node, { typeNode }, types);
}

/** `sameContent`, which reads no further than the first difference from a constant of plain JSON. */
function equals(constant: unknown, input: unknown): boolean {
  if (Array.isArray(constant))
    return (
      Array.isArray(input) && input.length === constant.length && constant.every((item, at) => equals(item, input[at]))
    );
  if (!core.isPlain(constant) || !core.isPlain(input))
    return typeof constant === 'object' && core.isObject(input)
      ? core.sameContent(constant, input)
      : constant === input || Object.is(constant, input);
  const keys = Object.keys(constant);
  return (
    keys.every((key) => Object.hasOwn(input, key) && equals(constant[key], input[key])) &&
    Object.keys(input).length === keys.length
  );
}

export function isAmong(values: readonly unknown[], input: unknown): boolean {
  return values.some((value) => equals(value, input));
}

/** `enum` or `const`. */
export function choiceNode(values: readonly unknown[]): core.Node {
  if (values.length && values.every((value) => Object(value) !== value)) return new core.EnumNode(values);
  return new core.CheckNode({
    rule: 'choice',
    code: 'invalid_value',
    params: { choices: values },
    expected: core.listAlternatives(values.map((value) => JSON.stringify(value).slice(0, 80))),
    test: (input) => isAmong(values, input),
    inline: (input) => code`${core.helper({ isAmong })}(${values}, ${input})`,
  });
}

/** The check for a keyword, if the schema has it. */
export function given<T>(value: T | undefined, check: (value: T) => core.Node | undefined): core.Node[] {
  const node = value === undefined ? undefined : check(value);
  return node ? [node] : [];
}

export function numberChecks(rules: Rules): core.Node[] {
  return [
    ...given(rules.minimum, core.atLeast),
    ...given(rules.exclusiveMinimum, core.moreThan),
    ...given(rules.maximum, core.atMost),
    ...given(rules.exclusiveMaximum, core.lessThan),
    ...given(rules.multipleOf, core.multipleOf),
  ];
}

export function stringChecks(rules: Rules): core.Node[] {
  return [
    ...core.withExactSize([...given(rules.minLength, core.minLength), ...given(rules.maxLength, core.maxLength)]),
    ...given(rules.pattern, core.pattern),
    ...given(rules.format, formatCheck),
  ];
}
