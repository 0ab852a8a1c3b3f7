import { code, helper, join, type Code } from '../../engine/code.js';
import { writeProperty } from '../../values/properties.js';

/** A field of an object's output, in generated code. */
interface Written {
  readonly name: string | symbol;
  readonly value: Code;
  /** Whether the input has its key, unless it is in every output. */
  readonly present: Code | undefined;
  /** Whether most inputs so far have lacked it. */
  readonly rare: boolean;
}

/**
 * The statements that make an object. A literal is several times quicker than adding keys one by one, so there is one
 * for all the keys, and one for those that inputs usually have. `guarded` says that a name may be an inherited one.
 */
export function objectOutput(output: Code, fields: readonly Written[], guarded: boolean): Code {
  const literal = (some: readonly Written[]): Code => {
    const entries = some.map(
      ({ name, value }) => code`${name === '__proto__' || typeof name === 'symbol' ? code`[${name}]` : name}: ${value}`,
    );
    return code`${output} = { ${join(entries)} };`;
  };
  const optional = fields.filter(({ present }) => present);
  const [first] = optional;
  if (!first) return literal(fields);
  if (optional.length === 1) {
    const others = literal(fields.filter((field) => field !== first));
    return code`if (${first.value} !== undefined || ${first.present}) ${literal(fields)} else ${others}`;
  }
  const without = (absent: readonly Written[]): Code => {
    const tests = optional.map((field) =>
      absent.includes(field)
        ? code`${field.value} === undefined && !(${field.present})`
        : code`${field.value} !== undefined`,
    );
    return code`if (${join(tests, code` && `)}) ${literal(fields.filter((field) => !absent.includes(field)))} else `;
  };
  const rare = optional.filter((field) => field.rare);
  const start = fields.indexOf(first);
  const writes = fields.slice(start).map(({ name, value, present }) => {
    const write = guarded
      ? code`${helper({ writeProperty })}(${output}, ${name}, ${value});`
      : code`${output}[${name}] = ${value};`;
    return present ? code`if (${value} !== undefined || ${present}) ${write}` : write;
  });
  return code`${rare.length ? without(rare) : code``}${without([])}{
${literal(fields.slice(0, start))}
${join(writes, code`\n`)}
}`;
}
