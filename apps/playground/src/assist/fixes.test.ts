import * as k from '@kit/fluent';
import { tagged } from '@kit/variant';
import { expect, test } from 'vitest';
import { checked } from '../testing/cursor.js';

const Sink = tagged('type', { file: k.object({ path: k.string() }), console: k.object({}) });
const Config = k
  .object({
    name: k.string(),
    mode: k.enum(['fast', 'true', "it's", 'a: b']),
    version: k.enum(['1.2', '1.10']),
    server: k.object({ port: k.integer(), post: k.string(), host: k.string() }).partial().strict(),
    link: k.object({ port: k.integer(), post: k.integer().optional() }),
    sinks: k.array(Sink),
  })
  .partial()
  .strict();

const results = async (format, text) => [...new Set((await checked(Config, format, text)).fixes.map((f) => f.result))];

test.each([
  ['json', '{ "nmae": "a" }', '{ "name": "a" }'],
  ['json', '{ "sinks": [{ "type": "consloe" }] }', '{ "sinks": [{ "type": "console" }] }'],
  ['json', '{ "server": { "port": "80" } }', '{ "server": { "port": 80 } }'],
  ['yaml', 'mode: fsat # note', 'mode: fast # note'],
  ['yaml', "mode: 'fsat'", "mode: 'fast'"],
  ['yaml', 'mode: ture', 'mode: "true"'],
  ['yaml', 'mode: a:b', 'mode: "a: b"'],
  ['yaml', 'mode: >-\n  fsat\nname: a', 'mode: fast\nname: a'],
  ['yaml', 'name: a\n---\nnmae: b', 'name: a\n---\nname: b'],
  ['yaml', 'sinks:\n- path: a\n  tpye: file', 'sinks:\n- path: a\n  type: file'],
  ['yaml', 'version: 1.2', 'version: "1.2"'],
  ['yaml', 'version: 1.10', 'version: "1.10"'],
  ['toml', "mode = 'its'", 'mode = "it\'s"'],
  [
    'toml',
    '[[sink]]\ntype = "console"\n[[sink]]\ntype = "console"',
    '[[sinks]]\ntype = "console"\n[[sinks]]\ntype = "console"',
  ],
  ['toml', 'sever.port = 1\n"sever".host = "sever"', 'server.port = 1\n"server".host = "sever"'],
  ['toml', 'server.port = 1\nsever.host = "a"', 'server.port = 1\nserver.host = "a"'],
  [
    'toml',
    '[[sinks]]\ntype = "console"\ntpye = 1\n[[sinks]]\ntpye = "console"',
    '[[sinks]]\ntype = "console"\ntpye = 1\n[[sinks]]\ntype = "console"',
  ],
  ['json', '{ "nmae": 1 }', '{ "name": 1 }'],
  ['json', '{ "link": { "prot": true } }', '{ "link": { "port": true } }'],
  ['json', '{ "server": { "pot": 1 } }', '{ "server": { "port": 1 } }'],
  ['yaml', 'mdoe: fsat', 'mode: fsat'],
  ['toml', '[sever]\nprot = 1', '[server]\nprot = 1'],
  ['env', 'NAME=a', 'name=a'],
])('in %s, %j is mended to %j', async (format, text, mended) => {
  expect(await results(format, text)).toEqual([mended]);
});

test.each([
  ['would repeat a key', '{ "name": "a", "nmae": "b" }'],
  ['would take a declared key for a slip', '{ "link": { "post": 1 } }'],
  ['leaves the value wrong', '{ "version": 3 }'],
])('there is no fix that %s', async (_, text) => {
  expect(await results('json', text)).toEqual([]);
});
