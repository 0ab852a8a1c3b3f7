import { transformSync, type Loader, type TransformFailure } from 'esbuild';
import { tsconfigOf } from './resolve.js';

/** Whether a file is code. */
export function isCode(file: string): boolean {
  return /\.[cm]?[jt]sx?$/i.test(file);
}

/** Whether a file is the project's own code, and not an installed package's. */
export function isOwnCode(file: string): boolean {
  return isCode(file) && !/[\\/]node_modules[\\/]/.test(file);
}

/**
 * A module without its types, decorators and JSX, and the source map of that. `legacy` reads decorators as experimental
 * ones, whatever the tsconfig says.
 */
export function toJavaScript(file: string, text: string, legacy = false): { code: string; map: string } {
  const typed = /\.[cm]?(tsx?)$/i.exec(file)?.[1]?.toLowerCase() as Loader | undefined;
  // esbuild has experimental decorators only for TypeScript.
  const loader = typed ?? (legacy ? 'tsx' : 'jsx');
  const compilerOptions = { jsx: 'react-jsx', ...tsconfigOf(file)?.config.compilerOptions } as Record<string, unknown>;
  if (/^(?:preserve|react-native)$/.test(compilerOptions.jsx as string)) compilerOptions.jsx = 'react-jsx';
  if (legacy) compilerOptions.experimentalDecorators = true;
  try {
    return transformSync(text, {
      loader,
      sourcefile: file,
      sourcemap: true,
      target: 'es2022',
      // These are not lowered, so that a copied callback means in the browser what its source does.
      supported: { 'regexp-set-notation': true, 'import-attributes': true },
      tsconfigRaw: { compilerOptions },
      logLevel: 'silent',
    });
  } catch (error) {
    const [first] = (error as Partial<TransformFailure>).errors ?? [];
    if (!first?.location) throw error;
    throw new SyntaxError(`${first.text} (${file}:${first.location.line})`, { cause: error });
  }
}
