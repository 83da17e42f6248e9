// Checks what users ship: the size of the smallest form, and that nothing brings in its neighbours.
import { build as bundle } from 'esbuild';
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from './build.mjs';

/** Gzipped bytes over the hand-written form. docs/performance.md has the figures. */
const BUDGETS = { firstLoad: 31_200, total: 35_500 };
/** Gzipped bytes that the range field adds to that form. */
const RANGE_BUDGET = 15_000;

const [fieldwork, handWritten] = [build('fieldwork'), build('hand-written')];
const extra = {
  firstLoad: fieldwork.firstBytes - handWritten.firstBytes,
  total: fieldwork.bytes - handWritten.bytes,
};
for (const [name, budget] of Object.entries(BUDGETS)) {
  console.log(
    `Text field, submit, summary and English, ${name}: ${extra[name]} of ${budget} bytes`,
  );
  assert(extra[name] <= budget, `${name} is over its budget`);
}

assert.doesNotMatch(
  fieldwork.script,
  /"formField"/,
  'Signal Forms is in a page that does not use it',
);

const selectorsIn = (script) => new Set(script.match(/(?<=selectors:\[\[")fw-[\w-]+/g));
const sorted = (items) => [...items].sort();
assert.deepEqual(sorted(selectorsIn(fieldwork.script)), [
  'fw-error-summary',
  'fw-frame',
  'fw-text-field',
]);
assert.deepEqual(
  sorted(selectorsIn(build('one-type').script)),
  ['fw-dynamic-fields', 'fw-dynamic-section', 'fw-fieldset', 'fw-frame', 'fw-number-field'],
  'a described form ships only the types that it registers',
);

assert(!selectorsIn(build('rows').script).has('fw-row-table'), 'cards ship no table');

// The minifier picks other names, which moves the size by a few bytes.
const unused = build('ready-imports').bytes - fieldwork.bytes;
console.log(`The unused members of five lists of imports add ${unused} bytes`);
assert(unused < 100, 'a list of imports ships what the template does not use');

const { folder } = build('languages');
const languagesByChunk = readdirSync(folder)
  .filter((file) => file.startsWith('chunk-'))
  .map((file) => readFileSync(join(folder, file), 'utf8').match(/(?<="ui\.language":")[\w-]+/g))
  .flatMap((tags) => tags?.join() ?? [])
  .filter((tags) => tags !== 'en');
assert.deepEqual(
  sorted(languagesByChunk),
  sorted(readdirSync('libs/fieldwork/locales').filter((name) => !name.includes('.'))),
  'loadCatalog gives each language a chunk of its own',
);

const withDraft = build('fieldwork-draft');
console.log(`A draft adds ${withDraft.bytes - fieldwork.bytes} bytes more`);
assert.deepEqual(
  ['fwDraft', 'fwAutosave', 'fwGuard', 'fw-draft-notice'].filter((name) =>
    withDraft.script.includes(`"${name}"`),
  ),
  ['fwDraft'],
  'a draft brings in no autosave, guard or notice',
);

const withRecord = build('fieldwork-record');
console.log(`editRecord adds ${withRecord.bytes - fieldwork.bytes} bytes more`);
assert.deepEqual(
  sorted(selectorsIn(withRecord.script)),
  sorted(selectorsIn(fieldwork.script)),
  'editRecord brings in no component',
);

const rangeBytes = build('range-fieldwork').bytes - fieldwork.bytes;
console.log(`A range of days adds ${rangeBytes} of ${RANGE_BUDGET} bytes more`);
assert(rangeBytes <= RANGE_BUDGET, 'the range field is over its budget');

/** The validators that are made of others. */
const BUILT_ON = {
  range: ['max', 'min'],
  emailSuggestion: ['warn'],
  creditCard: ['cardBrand'],
  cardSecurityCodeFor: ['cardBrand', 'rule'],
  requiredWhen: ['required', 'rule', 'when'],
  ...Object.fromEntries(
    ['when', 'atLeastOne', 'matches', 'differs', 'before', 'after'].map((name) => [name, ['rule']]),
  ),
};
const FILE = './dist/fieldwork/fesm2022/ngx-fieldwork-validators.mjs';
const names = /^export \{ (.*) \}/m
  .exec(readFileSync(FILE, 'utf8'))[1]
  .split(', ')
  .filter((name) => !name.startsWith('Fw'));

for (const name of names) {
  const { outputFiles } = await bundle({
    stdin: { contents: `export { ${name} } from '${FILE}'`, resolveDir: '.' },
    bundle: true,
    write: false,
    format: 'esm',
    packages: 'external',
  });
  const kept = names.filter((other) =>
    new RegExp(`^function ${other}\\(`, 'm').test(outputFiles[0].text),
  );
  assert.deepEqual(
    sorted(kept),
    sorted([name, ...(BUILT_ON[name] ?? [])]),
    `what ${name} brings in`,
  );
}
console.log(`${names.length} validators bring in only what they are made of`);
