import { beforeAll, describe, expect, it } from 'vitest';
import { readEntryPoints } from '../reference/entry-points';
import { examplesOf, isTemplate } from '../reference/examples';
import { readExports } from '../reference/exports';
import { compileFaults } from './compile-examples';
import { readExamples } from './read-examples';
import { templateFaults } from './template-examples';

const root = process.cwd();
const exports = readExports(root, readEntryPoints(root));
// The blocks of the manual are compiled by `npm run typecheck`.
const examples = [
  ...readExamples('libs/fieldwork'),
  // The reference writes an example for each language.
  ...exports
    .filter((one) => !one.examples.length)
    .flatMap((one) => examplesOf(one, []).map((text) => ({ of: one.name, text }))),
];

describe('compiling', () => {
  const wrong = [
    ["fb.control('', minLength('three'))", /not assignable/],
    ['(await loader.getHarness(FwWizardHarness)).skip();', /Property 'skip' does not exist/],
    ['fb.control(0, max(undeclared))', /Cannot find name 'undeclared'/],
    ['const save = (value) => value;', /implicitly has an 'any' type/],
    ['withRules(form, (c) => [matches(c.spent, c.missing)]);', /'missing' does not exist/],
    ['imports: [required]', /not assignable/],
    ["{ path: 'a', canLeave: [unsavedChangesGuard] }", /'canLeave' does not exist/],
    ['<fw-text-field label="A" [formControl]="undeclared" />', /'undeclared' does not exist/],
    ['<fw-number-field label="A" [formControl]="email" />', /not assignable/],
    ['<fw-text-field label="A" type="colour" [formControl]="email" />', /not assignable/],
  ] as const;
  let faults: string[];
  beforeAll(() => {
    const planted = wrong.map(([text]) => ({ of: `wrong ${text}`, text }));
    faults = compileFaults(root, [...examples, ...planted], exports);
  }, 240_000);

  it('takes in every example that the reference shows', () => {
    const shown = exports.flatMap((one) => one.examples);
    expect(shown.length).toBeGreaterThan(200);
    expect(examples.map(({ text }) => text)).toEqual(expect.arrayContaining(shown));
  });

  it('finds no fault in the examples of the doc comments', () => {
    expect(faults.filter((fault) => !fault.startsWith('wrong '))).toEqual([]);
  });

  it.each(wrong)('refuses %s', (text, error) => {
    const prefix = `wrong ${text}: `;
    const own = faults.filter((fault) => fault.startsWith(prefix));
    expect(own.map((fault) => fault.slice(prefix.length)).join()).toMatch(error);
  });
});

// The compiler lets an attribute pass that no directive takes, such as a misspelt `fwMask`.
it('finds only real elements and bindings in the templates of the reference', () => {
  const templates = examples.filter(({ text }) => isTemplate(text));
  expect(templates.length).toBeGreaterThan(30);
  expect(templates.flatMap((example) => templateFaults(example, exports))).toEqual([]);
});

it.each([
  ['<fw-colour-field />', 'there is no <fw-colour-field>.'],
  ['<fw-text-field label="A" [colour]="red" />', '<fw-text-field> takes no colour.'],
  ['<form><fw-text-field /></form>', '<fw-text-field> needs label.'],
  ['<input fwMasked />', '<input> takes no fwMasked.'],
  ['<p></b>', 'Unexpected closing tag'],
])('refuses the template %s', (text, fault) => {
  expect(templateFaults({ of: 'x', text }, exports)).toEqual([expect.stringContaining(fault)]);
});
