import { configure } from '@kit/core';
import { beforeEach } from 'vitest';

beforeEach(() => {
  configure({ compile: 'always', messages: undefined });
});
