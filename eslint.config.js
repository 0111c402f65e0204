import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import { configs as wc } from 'eslint-plugin-wc';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const forbidImports = (group, message) => ({ 'no-restricted-imports': ['error', { patterns: [{ group, message }] }] });

export default defineConfig(
  {
    ignores: [
      '**/dist/',
      '**/generated/',
      'lib/',
      'e2e/install/apps/**/*.{tsx,vue}',
      'e2e/apps/next/',
      'packages/elements/browser/',
      '.cache/',
    ],
  },
  js.configs.recommended,
  {
    files: ['**/*.{ts,tsx}'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: { allowDefaultProject: ['exports/*.d.ts'] } } },
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['**/*.js'], languageOptions: { globals: globals.node } },
  {
    files: ['{e2e,compatibility}/**/*.js', 'bench/**/*.js', 'demo/public/*.js', 'packages/*/static/**/*.js'],
    languageOptions: { globals: globals.browser },
  },
  { files: ['packages/elements/**/*.js'], languageOptions: { globals: { ...globals.browser, ...globals.mocha } } },
  {
    files: ['packages/{elements,builder}/src/**/*.ts'],
    extends: [lit.configs['flat/recommended'], wc['flat/recommended']],
    rules: {
      'no-restricted-globals': ['error', { name: 'fetch', message: 'Only core talks to ICM.' }],
      // Lit binds template listeners to their element.
      '@typescript-eslint/unbound-method': 'off',
    },
  },
  {
    files: ['packages/{core,elements}/src/**/*.ts'],
    rules: {
      'no-restricted-properties': [
        'error',
        { object: 'Array', property: 'from', message: 'Old libraries replace it.' },
      ],
    },
  },
  {
    files: ['packages/elements/src/**/*.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        ...[
          '[kind=let]',
          ' > * > NewExpression.init[arguments.length=0]',
          ' > * > .init[elements.length=0]',
          ' > * > .init[properties.length=0]',
        ].map((state) => ({
          selector: `:matches(Program, ExportNamedDeclaration) > VariableDeclaration${state}`,
          message: 'A second copy of the kit would not see this. Keep state in the runtime, with pagePart.',
        })),
      ],
    },
  },
  { files: ['packages/core/src/**/*.ts'], rules: forbidImports(['lit', 'lit/*', '@lit/*'], 'Core knows no DOM.') },
  {
    files: ['packages/sandbox/**'],
    rules: forbidImports(['@icm-elements/core', '**/core/**'], 'A misreading shared with core would cancel out.'),
  },
);
