// Prints the tables of forms from a schema in docs/performance.md: node apps/bench/schemas.mjs
import { chromium } from '@playwright/test';
import { launchOptions } from '../../tools/chromium.mjs';
import { serve } from '../../tools/serve.mjs';
import { build } from './build.mjs';
import {
  columns,
  compare,
  describeMachine,
  inTurns,
  kB,
  median,
  ratio,
  RUNS,
  short,
  table,
  times,
} from './compare.mjs';
import { measure, measureRows } from './measure.mjs';

const names = ['schema-formly', 'schema-fieldwork'];
const forms = {};
for (const name of names) {
  const built = build(name);
  forms[name] = { ...built, ...(await serve(built.folder)) };
}
const ours = forms['schema-fieldwork'];
const browser = await chromium.launch(launchOptions);
describeMachine(browser);

const runs = await compare(browser, forms, names, 300);
table(
  'A schema of 300 properties',
  ['', ...columns, 'First load'],
  [
    ...names.map((name) => [
      name,
      ...times.map((key) => `${short(median(runs[name], key))} ms`),
      kB(median(runs[name], 'heap')),
      kB(forms[name].firstBytes),
    ]),
    [
      'ratio',
      ...[...times, 'heap'].map((key) => short(ratio(runs[names[1]], runs[names[0]], key))),
      '',
    ],
  ],
);

const lines = [];
for (const [what, act, size] of [
  ['properties', measure, 300],
  ['rows of a table', measureRows, 300],
]) {
  const [small, large] = await inTurns(
    Math.min(RUNS, 3),
    [size, size * 10].map((one) => () => act(browser, ours, one)),
  );
  lines.push([
    `${size} to ${size * 10} ${what}`,
    ...['render', 'keystroke'].map((key) => short(ratio(large, small, key))),
  ]);
}
table('Growth', ['', 'First render', 'Keystroke'], lines);

await browser.close();
Object.values(forms).forEach(({ server }) => server.close());
