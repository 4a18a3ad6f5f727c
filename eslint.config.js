import js from '@eslint/js';
import { eslintConfig } from '@mortise/architecture/eslint';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

export default defineConfig(
  { ignores: ['**/dist/', '.nx/'] },
  { linterOptions: { noInlineConfig: true } },
  js.configs.recommended,
  {
    files: ['**/*.{ts,tsx}', 'tools/**/*.js'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      // The type checker knows the globals, in JavaScript too.
      'no-undef': 'off',
      '@typescript-eslint/no-confusing-void-expression': 'off',
      '@typescript-eslint/restrict-template-expressions': [
        'error',
        { allowNumber: true, allowNullish: true },
      ],
      '@typescript-eslint/switch-exhaustiveness-check': 'error',
    },
  },
  {
    files: ['**/*.{ts,tsx}'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  {
    // These are in no project of TypeScript's, so they are linted without types.
    files: ['**/*.{test,fixture}.{ts,tsx}', 'architecture.config.ts'],
    extends: [typescript.configs.disableTypeChecked],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'off' },
  },
  {
    // These run in the shopper's browser.
    files: ['libs/web/storefront/assets/scripts/*.js'],
    languageOptions: {
      globals: Object.fromEntries(
        `AbortController DOMParser FormData URL URLSearchParams clearTimeout document fetch history
          location matchMedia sessionStorage setTimeout window`
          .split(/\s+/)
          .map((name) => [name, 'readonly']),
      ),
    },
  },
  // The rules of architecture.config.ts, so that the editor shows a wrong import as it is typed.
  await eslintConfig(import.meta.dirname),
);
