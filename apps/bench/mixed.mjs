// Prints the tables of 30 mixed fields and of a range of days in docs/performance.md: node apps/bench/mixed.mjs
import { chromium } from '@playwright/test';
import { launchOptions } from '../../tools/chromium.mjs';
import { serve } from '../../tools/serve.mjs';
import { build } from './build.mjs';
import {
  columns,
  compare,
  describeMachine,
  kB,
  median,
  ratio,
  short,
  table,
  times,
} from './compare.mjs';

const names = ['mixed-hand-written', 'mixed-material', 'mixed-fieldwork'];
const forms = {};
for (const name of names) {
  const built = build(name);
  forms[name] = { ...built, ...(await serve(built.folder)) };
}
const browser = await chromium.launch(launchOptions);
describeMachine(browser);

const runs = await compare(browser, forms, names, 30);
const extra = (name, key) => kB(forms[name][key] - forms['mixed-hand-written'][key]);
const keys = [...times, 'heap'];
table(
  '30 mixed fields',
  ['', ...columns, 'Extra first load', 'Extra in all'],
  [
    ...names.map((name) => [
      name,
      ...times.map((key) => `${short(median(runs[name], key))} ms`),
      kB(median(runs[name], 'heap')),
      extra(name, 'firstBytes'),
      extra(name, 'bytes'),
    ]),
    [
      'Fieldwork, as a ratio to Material',
      ...keys.map((key) => short(ratio(runs['mixed-fieldwork'], runs['mixed-material'], key))),
      '',
      '',
    ],
  ],
);

const added = (library) => kB(build(`range-${library}`).bytes - build(library).bytes);
table(
  'Script that a range of days adds',
  ['Material', 'Fieldwork'],
  [[added('material'), added('fieldwork')]],
);

await browser.close();
Object.values(forms).forEach(({ server }) => server.close());
