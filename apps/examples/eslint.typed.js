// The root's rules with types, which these files have only once their frameworks are installed.
import { defineConfig } from 'eslint/config';
import root from '../../eslint.config.js';

export default defineConfig(root, {
  files: ['**/*.{ts,tsx}'],
  ignores: ['**/*.test.ts', '**/testing/**'],
  languageOptions: { parserOptions: { project: './tsconfig.json', tsconfigRootDir: import.meta.dirname } },
});
