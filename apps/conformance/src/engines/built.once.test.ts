import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';

/** Runs a script where `@kit/core` and `@kit/fluent` resolve to the built packages, and returns what it reports. */
function run(body, ...flags) {
  const script = `
    import { createRequire } from 'node:module';
    const require = createRequire(process.cwd() + '/');
    const esm = { core: await import('@kit/core'), k: await import('@kit/fluent') };
    const cjs = { core: require('@kit/core'), k: require('@kit/fluent') };
    console.log(JSON.stringify(await (async () => { ${body} })()));`;
  const cwd = resolve(import.meta.dirname, '../..');
  return JSON.parse(
    execFileSync(process.execPath, [...flags, '--input-type=module', '-e', script], { cwd, encoding: 'utf8' }),
  );
}

test('the built packages work where code generation is forbidden, and ask only once', () => {
  const body = `
    let asked = 0;
    globalThis.Function = new Proxy(Function, { construct: (target, parts) => (asked++, new target(...parts)) });
    const { k } = esm;
    const schema = k.array(k.object({ id: k.string().regex(/^\\d+$/).toInt() }));
    schema.parse([]);
    const cold = asked;
    for (let call = 0; call < 500; call++) schema.parse([{ id: '1' }]), schema.is([]);
    return [cold, asked, schema.parse(Array(20000).fill({ id: '2' }))[0], schema.validate([{}]).issues[0].path];`;
  expect(run(body, '--disallow-code-generation-from-strings')).toEqual([0, 1, { id: 2 }, [0, 'id']]);
});

test.each(['never', 'always'])('the ESM and CJS copies mix, with compile %s', (compile) => {
  const body = `
    cjs.core.configure({ compile: '${compile}', messages: { required: 'missing' } });
    return [[esm, cjs], [cjs, esm]].map(([a, b]) => {
      const Tree = b.k.object({ type: b.k.literal('tree'), items: b.k.array(b.k.lazy(() => Shape)) }).strict();
      const even = b.core.defineCheck({ code: 'even', message: 'Odd', test: (n) => n % 2 === 0 });
      const Shape = a.k.union([Tree, a.k.object({ type: a.k.literal('leaf') }).and(b.k.object({ n: a.k.number().check(even()) }))]);
      const input = { type: 'tree', items: [{ type: 'leaf', n: 1 }, { type: 'leaf' }] };
      let caught;
      try { Shape.parse(input); } catch (error) { caught = error; }
      return {
        distinct: a.core.coerce !== b.core.coerce,
        recognised: caught instanceof b.core.ValidationError,
        messages: caught.issues.map(({ message }) => message),
        coerced: b.core.coerce(Shape).parse({ type: 'leaf', n: '2' }),
      };
    });`;
  const expected = { distinct: true, recognised: true, messages: ['Odd', 'missing'], coerced: { type: 'leaf', n: 2 } };
  expect(run(body)).toEqual([expected, expected]);
});
