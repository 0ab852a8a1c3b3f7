import { expectTypeOf, test } from 'vitest';
import { formatOf, parseSource, streamSource, type Format } from './index.js';

test('Format does not grow, since programs list all of it, and the readers also take JSON5', () => {
  expectTypeOf<Format>().toEqualTypeOf<'json' | 'jsonc' | 'jsonl' | 'yaml' | 'toml' | 'env'>();
  expectTypeOf(formatOf).returns.toEqualTypeOf<Format | undefined>();
  expectTypeOf(parseSource).parameter(1).toEqualTypeOf<Format | 'json5' | 'markdown'>();
  expectTypeOf(streamSource).parameter(1).toEqualTypeOf<Format | 'json5' | 'markdown'>();
});
