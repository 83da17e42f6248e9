// Prints the tables of docs/performance.md: npm run bench [-- form …]
import { chromium } from '@playwright/test';
import { cpus } from 'node:os';
import { launchOptions } from '../../tools/chromium.mjs';
import { serve } from '../../tools/serve.mjs';
import { build } from './build.mjs';
import { measure, measureChurn } from './measure.mjs';

const RUNS = Number(process.env.RUNS ?? 31);
/** A form that has used this many milliseconds on one table stops there, once it has had three runs. */
const TIME_FOR_A_FORM = 180_000;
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

/** The runs of each form. Forms take turns, so that drift in the machine hits all alike. */
async function compare(names, fields, group, rounds = RUNS) {
  const runs = Object.fromEntries(names.map((name) => [name, []]));
  const spent = Object.fromEntries(names.map((name) => [name, 0]));
  for (let round = 0; round < rounds; round++) {
    for (const name of names) {
      const isSlow = name !== 'hand-written' && round >= 3 && spent[name] > TIME_FOR_A_FORM;
      if (isSlow || runs[name].includes(null)) continue;
      const started = Date.now();
      runs[name].push(await measure(browser, forms[name], fields, group));
      spent[name] += Date.now() - started;
    }
  }
  return runs;
}

const quantile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.floor(values.length * share)];
const median = (runs, key) =>
  quantile(
    runs.map((run) => run[key]),
    0.5,
  );
/** Each run is set against the hand-written run of its own round. */
const ratio = (runs, base, key, share = 0.5) =>
  quantile(
    runs.map((run, round) => run[key] / base[round][key]),
    share,
  );

const short = (value) => `${+value.toPrecision(3)}`;
const kB = (bytes) => `${short(bytes / 1000)} kB`;
function table(title, head, rows) {
  const lines = [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(`\n${title}\n\n${lines.join('\n')}`);
}

console.log(
  `Chromium ${browser.version()}, ${cpus().length} cores of ${cpus()[0].model}, medians of up to ${RUNS} runs`,
);

const times = ['render', 'keystroke', 'submit', 'keystrokeAfter'];
const columns = ['First render', 'Keystroke', 'Submit', 'Keystroke, errors showing', 'Heap'];

const flat = {};
for (const fields of [100, 1000]) {
  const results = (flat[fields] = await compare(compared, fields));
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
        kB(forms[name].bytes - forms['hand-written'].bytes),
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
  const split = await compare(pair, 1000, 50);
  table('1000 fields in groups of 50, as ratios to the hand-written form', columns, [
    [...times, 'heap'].map((key) => short(ratio(split.fieldwork, split['hand-written'], key))),
  ]);

  const rounds = Math.min(RUNS, 7);
  const grouped = [await compare(pair, 500, 50, rounds), await compare(pair, 5000, 50, rounds)];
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
  const interpreter = await chromium.launch({ ...launchOptions, args: ['--js-flags=--jitless'] });
  const churned = [];
  for (const kind of ['mounts', 'forms'])
    churned.push([`100 ${kind}`, ...(await measureChurn(interpreter, forms.churn, kind))]);
  await interpreter.close();
  table('Bytes of heap, with 100 fields to a form', ['', 'Before', 'After'], churned);
}

await browser.close();
Object.values(forms).forEach(({ server }) => server.close());
