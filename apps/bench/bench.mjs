// Prints the tables of docs/performance.md: npm run bench [-- form …]
import { chromium } from '@playwright/test';
import { cpus } from 'node:os';
import { launchOptions } from '../../tools/chromium.mjs';
import { serve } from '../../tools/serve.mjs';
import { build } from './build.mjs';
import { measure, measureChurn } from './measure.mjs';

const RUNS = Number(process.env.RUNS ?? 7);
const chosen = process.argv.slice(2);
const peers = chosen.length
  ? chosen
  : ['fieldwork', 'material', 'formly', 'signal-forms', 'tanstack'];

const ours = peers.includes('fieldwork');
const compared = ['hand-written', ...peers, ...(ours ? ['rows'] : [])];

const forms = {};
for (const name of [...compared, ...(ours ? ['churn'] : [])]) {
  const built = build(name);
  forms[name] = { ...built, ...(await serve(built.folder)) };
}
const browser = await chromium.launch(launchOptions);

/** The medians of each form. Forms take turns, so that drift in the machine hits all alike. */
async function compare(names, fields, group) {
  const runs = Object.fromEntries(names.map((name) => [name, []]));
  for (let run = 0; run < RUNS; run++) {
    for (const name of names) {
      if (!runs[name].includes(null))
        runs[name].push(await measure(browser, forms[name], fields, group));
    }
  }
  const median = (all, key) => all.map((one) => one[key]).sort((a, b) => a - b)[all.length >> 1];
  const medians = (all) =>
    Object.fromEntries(Object.keys(all[0]).map((key) => [key, median(all, key)]));
  return Object.fromEntries(
    names.map((name) => [name, runs[name].includes(null) ? null : medians(runs[name])]),
  );
}

const short = (value) => `${+value.toPrecision(3)}`;
const kB = (bytes) => `${short(bytes / 1000)} kB`;
function table(title, head, rows) {
  const lines = [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(`\n${title}\n\n${lines.join('\n')}`);
}

console.log(
  `Chromium ${browser.version()}, ${cpus().length} cores of ${cpus()[0].model}, medians of ${RUNS}`,
);

const flat = {};
for (const fields of [100, 1000]) {
  const results = (flat[fields] = await compare(compared, fields));
  const base = results['hand-written'];
  const times = ['render', 'keystroke', 'submit', 'keystrokeAfter'];
  table(
    `${fields} fields, as ratios to the hand-written form`,
    [
      '',
      'First render',
      'Keystroke',
      'Submit',
      'Keystroke, errors showing',
      'Heap',
      'Extra script',
    ],
    [
      [
        'hand-written',
        ...times.map((key) => `${short(base[key])} ms`),
        `${kB(base.heap / fields)} a field`,
        `of ${kB(forms['hand-written'].bytes)}`,
      ],
      ...peers.map((name) => [
        name,
        ...[...times, 'heap'].map((key) =>
          results[name] ? short(results[name][key] / base[key]) : 'timed out',
        ),
        kB(forms[name].bytes - forms['hand-written'].bytes),
      ]),
    ],
  );
}

if (ours) {
  const pair = ['hand-written', 'fieldwork'];
  const grouped = [await compare(pair, 500, 50), await compare(pair, 5000, 50)];
  const growth = (label, name, small, large) =>
    small[name]
      ? [
          [
            label,
            name,
            ...['script', 'heap'].map((key) => short(large[name][key] / small[name][key])),
          ],
        ]
      : [];
  table(
    'Growth with ten times the fields',
    ['', '', 'Script time', 'Heap'],
    [
      ...pair.flatMap((name) => growth('500 to 5,000, in groups of 50', name, ...grouped)),
      ...[...pair, 'rows'].flatMap((name) =>
        growth('100 to 1,000, flat', name, flat[100], flat[1000]),
      ),
    ],
  );

  const churned = [];
  for (const kind of ['mounts', 'forms'])
    churned.push([`100 ${kind}`, ...(await measureChurn(browser, forms.churn, kind)).map(kB)]);
  table('Heap, with 100 fields to a form', ['', 'Before', 'After'], churned);
}

await browser.close();
Object.values(forms).forEach(({ server }) => server.close());
