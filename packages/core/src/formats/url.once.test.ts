import * as k from '@kit/fluent';
import { Random } from '@kit/testing';
import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => vi.unstubAllGlobals());

const SCHEMES = ['http', 'WS', 'file', 'app', 'a+b', '1a'];
const PIECES = `a B - _ . . . 0 1 09 010 255 256 65535 65536 4294967296 0x 0xfF : : @ [ ] :: [::1] [1:2:3:4:5:6:1.2.3.4]
  % %41 %2e %2F %20 %ff ^ | < * ~ " { / ? # c: é 日 ０ 。 %C3%A9`.split(/\s+/);
const Url = k.string().url({ protocols: SCHEMES });

class NeverThrows {
  hostname = '';
}

test.each([
  ['its own', URL],
  ["React Native's", NeverThrows],
  ['no', undefined],
])('with %s URL, the verdicts are those of the standard', (_, Replacement) => {
  const random = new Random(1);
  const texts = Array.from({ length: Number(process.env.KIT_RUNS ?? 5000) }, () => {
    const rest = random.list(1, 5, () => random.pick(PIECES)).join('');
    return `${random.pick(SCHEMES)}://${rest}`;
  }).filter((text) => !/^(?:http|WS):\/\/\//.test(text));
  const parses = (text) => {
    try {
      return Boolean(new URL(text));
    } catch {
      return false;
    }
  };
  const expected = texts.map(parses);
  vi.stubGlobal('URL', Replacement);
  expect(texts.filter((text, at) => Url.is(text) !== expected[at])).toEqual([]);
  expect(new Set(expected).size).toBe(2);
  const hosts = ['bücher.de', 'пример.рф', 'bücher', 'bü,cher.de'];
  expect(hosts.map((host) => k.string().httpUrl().is(`https://${host}/a`))).toEqual([true, true, false, false]);
});
