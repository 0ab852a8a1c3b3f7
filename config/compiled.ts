import { configure } from '@kit/core';
import { observer } from '@kit/core/internal';
import { beforeEach } from 'vitest';

// A user would get the interpreter instead, which would hide a fault in generated code from these tests.
observer.onFailure = (error) => {
  throw error;
};

beforeEach(() => {
  configure({ compile: 'always', messages: undefined });
});
