import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** The folders of src/, from the top layer down. Each may import only from those after it. */
const layers = `changes utils decorators tree hash immutable dual maps core writes views iterators storage interop lang
  interfaces`.split(/\s+/);

function forbidImports(folder, group, message) {
  return {
    files: [`src/${folder}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns: [{ group, message }] }] },
  };
}

export default defineConfig(
  { ignores: ['dist', 'build'] },
  js.configs.recommended,
  { rules: { curly: ['error', 'multi-line'] } },
  { files: ['**/*.ts'], extends: [tseslint.configs.recommended] },
  {
    files: ['src/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      'no-sequences': ['error', { allowInParentheses: false }],
      'no-void': 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector: ':not(ExpressionStatement, ForStatement) > AssignmentExpression',
          message: 'Give the assignment a statement of its own.',
        },
      ],
    },
  },
  { ignores: ['src/**'], languageOptions: { globals: globals.node } },
  layers.map((layer, i) =>
    forbidImports(
      layer,
      ['**/index', ...['testing', ...layers.slice(0, i)].map((upper) => `**/${upper}/**`)],
      'Imports run down the layers: see docs/architecture.md.',
    ),
  ),
  forbidImports('testing', ['../*/*'], 'The test kit uses the public API only.'),
);
