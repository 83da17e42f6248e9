import { expect, it } from 'vitest';
import { readEntryPoints } from '../reference/entry-points';
import { examplesOf, isTemplate } from '../reference/examples';
import { readExports } from '../reference/exports';
import { scriptFaults } from './script-examples';
import { templateFaults } from './template-examples';

const root = process.cwd();
const exports = readExports(root, readEntryPoints(root));
// The blocks of the manual are compiled by `npm run typecheck`.
const examples = exports.flatMap((one) =>
  examplesOf(one, []).map((text) => ({ of: one.name, text })),
);

it('compiles the examples of the reference, and refuses wrong ones', () => {
  const scripts = examples.filter(({ text }) => !isTemplate(text));
  const wrong = [
    { of: 'argument', text: "fb.control('', minLength('three'))" },
    { of: 'method', text: '(await loader.getHarness(FwWizardHarness)).skip();' },
  ];
  expect(scripts.length).toBeGreaterThan(100);
  expect(scriptFaults(root, [...scripts, ...wrong], exports)).toEqual([
    expect.stringMatching(/^argument: .*not assignable/),
    expect.stringMatching(/^method: Property 'skip' does not exist/),
  ]);
});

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
