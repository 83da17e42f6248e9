import type { ESLint, Linter } from 'eslint';
import { controlName } from './control-name';
import { missingImport } from './missing-import';

const plugin = {
  meta: { name: 'ngx-fieldwork' },
  rules: { 'control-name': controlName, 'missing-import': missingImport },
};

/** The files of one kind, if the app has the parser for them. angular-eslint brings both. */
function configFor(files: string, parserName: string): Linter.Config[] {
  let parser: Linter.Parser;
  try {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- it may not be installed
    parser = require(parserName);
  } catch {
    return [];
  }
  const rules = { 'fieldwork/control-name': 'error', 'fieldwork/missing-import': 'error' } as const;
  return [
    {
      name: 'fieldwork/recommended',
      files: [files],
      languageOptions: { parser },
      plugins: { fieldwork: plugin },
      rules,
    },
  ];
}

const recommended = [
  ...configFor('**/*.ts', '@typescript-eslint/parser'),
  ...configFor('**/*.html', '@angular-eslint/template-parser'),
];

export default Object.assign(plugin, { configs: { recommended } }) satisfies ESLint.Plugin;
