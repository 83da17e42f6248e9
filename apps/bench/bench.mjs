// Prints the tables of docs/performance.md: npm run bench [-- form …]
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
  RUNS,
  short,
  table,
  times,
} from './compare.mjs';
import { measureChurn } from './measure.mjs';

const chosen = process.argv.slice(2);
const peers = chosen.length
  ? chosen
  : ['fieldwork', 'material', 'formly', 'signal-forms', 'fieldwork-signals', 'tanstack'];

const ours = peers.includes('fieldwork');
const compared = ['hand-written', ...peers, ...(ours ? ['rows'] : [])];

const forms = {};
for (const name of [...compared, ...(ours ? ['churn'] : [])]) {
  const built = build(name);
  forms[name] = { ...built, ...(await serve(built.folder)) };
}
const browser = await chromium.launch(launchOptions);

describeMachine(browser);

const flat = {};
for (const fields of [100, 1000]) {
  const results = (flat[fields] = await compare(browser, forms, compared, fields));
  const base = results['hand-written'];
  table(
    `${fields} fields, as ratios to the hand-written form`,
    ['', ...columns, 'Extra script', 'Runs'],
    [
      [
        'hand-written',
        ...times.map((key) => `${short(median(base, key))} ms`),
        `${kB(median(base, 'heap') / fields)} a field`,
        `of ${kB(forms['hand-written'].bytes)}`,
        base.length,
      ],
      ...peers.map((name) => [
        name,
        ...[...times, 'heap'].map((key) =>
          results[name].includes(null) ? 'timed out' : short(ratio(results[name], base, key)),
        ),
        kB(forms[name].firstBytes - forms['hand-written'].firstBytes),
        results[name].length,
      ]),
      ...(ours
        ? [
            [
              'fieldwork, middle half',
              ...times.map((key) =>
                [0.25, 0.75]
                  .map((share) => short(ratio(results.fieldwork, base, key, share)))
                  .join(' to '),
              ),
              '',
              '',
              '',
            ],
          ]
        : []),
    ],
  );
}

if (ours) {
  const pair = ['hand-written', 'fieldwork'];
  const split = await compare(browser, forms, pair, 1000, 50);
  table('1000 fields in groups of 50, as ratios to the hand-written form', columns, [
    [...times, 'heap'].map((key) => short(ratio(split.fieldwork, split['hand-written'], key))),
  ]);

  const rounds = Math.min(RUNS, 7);
  const grouped = [
    await compare(browser, forms, pair, 500, 50, rounds),
    await compare(browser, forms, pair, 5000, 50, rounds),
  ];
  const growth = (label, name, small, large) => [
    label,
    name,
    ...['script', 'heap'].map((key) => short(median(large[name], key) / median(small[name], key))),
  ];
  table(
    'Growth with ten times the fields',
    ['', '', 'Script time', 'Heap'],
    [
      ...pair.map((name) => growth('500 to 5,000, in groups of 50', name, ...grouped)),
      ...[...pair, 'rows'].map((name) => growth('100 to 1,000, flat', name, flat[100], flat[1000])),
    ],
  );

  // The engine's compiled code is on the heap too, and grows for hundreds of rounds.
  const interpreter = await chromium.launch({
    ...launchOptions,
    args: [...launchOptions.args, '--js-flags=--jitless'],
  });
  const churned = [];
  for (const kind of ['mounts', 'forms'])
    churned.push([`100 ${kind}`, ...(await measureChurn(interpreter, forms.churn, kind))]);
  await interpreter.close();
  table('Bytes of heap, with 100 fields to a form', ['', 'Before', 'After'], churned);
}

await browser.close();
Object.values(forms).forEach(({ server }) => server.close());
