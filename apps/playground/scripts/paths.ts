import { fileURLToPath } from 'node:url';

/** The folder of this package. */
export const packageFolder = fileURLToPath(new URL('..', import.meta.url));
/** The built extension, as VS Code loads it. */
export const extensionFolder = fileURLToPath(new URL('../dist/extension', import.meta.url));
/** The same, packaged. */
export const vsixFile = fileURLToPath(new URL('../dist/kit-playground.vsix', import.meta.url));
