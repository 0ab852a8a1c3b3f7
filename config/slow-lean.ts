import { TestRunner, vi } from 'vitest';
// In the lean build, `compile: 'always'` must change nothing.
import './compiled.js';

// A test runs as far as its first call of the compiler, which needs the full build.
vi.mock('@kit/compiler', () => ({ compile: (): unknown => TestRunner.getCurrentTest()!.context.skip() }));
