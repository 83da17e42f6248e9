// Prints the figures for tables in docs/performance.md: node apps/bench/tables.mjs
import { chromium } from '@playwright/test';
import { launchOptions } from '../../tools/chromium.mjs';
import { serve } from '../../tools/serve.mjs';
import { build } from './build.mjs';
import { describeMachine, inTurns, kB, median, ratio, RUNS, short, table } from './compare.mjs';
import { measurePaste, measureTable } from './measure.mjs';

const [base, ours] = await Promise.all(
  [build('hand-written-table'), build('table')].map(async (built) => ({
    ...built,
    ...(await serve(built.folder)),
  })),
);
const browser = await chromium.launch(launchOptions);

async function compareAt(rows) {
  const acts = [base, ours].map((form) => () => measureTable(browser, form, rows));
  const [theirs, mine] = await inTurns(RUNS, acts);
  const times = ['render', 'keystroke', 'remove'];
  const ratios = (share) => [...times, 'heap'].map((key) => short(ratio(mine, theirs, key, share)));
  table(
    `A table of ${rows} rows, as ratios to the hand-written one`,
    ['', 'First render', 'Keystroke', 'Removing the first row', 'Heap', 'Rows drawn'],
    [
      [
        'hand-written',
        ...times.map((key) => `${short(median(theirs, key))} ms`),
        `${kB(median(theirs, 'heap') / rows)} a row`,
        median(theirs, 'drawn'),
      ],
      ['fieldwork', ...ratios(0.5), median(mine, 'drawn')],
      ['lower quartile', ...ratios(0.25), ''],
      ['upper quartile', ...ratios(0.75), ''],
    ],
  );
}

async function compareGrowth() {
  const acts = [1000, 10_000].map((rows) => async () => ({
    ...(await measureTable(browser, ours, rows)),
    ...(await measurePaste(browser, ours, rows)),
  }));
  const [small, large] = await inTurns(Math.min(RUNS, 5), acts);
  const times = ['render', 'paste', 'pasteOver', 'keystroke'];
  const figures = (runs) => [
    ...times.map((key) => `${short(median(runs, key))} ms`),
    kB(median(runs, 'heap')),
  ];
  table(
    'Growth of the table',
    ['', 'First render', 'Paste of new rows', 'Paste over rows', 'Keystroke', 'Heap'],
    [
      ['1,000 rows', ...figures(small)],
      ['10,000 rows', ...figures(large)],
      ['growth', ...[...times, 'heap'].map((key) => short(ratio(large, small, key)))],
    ],
  );
}

try {
  describeMachine(browser);
  await compareAt(100);
  await compareAt(1000);
  await compareGrowth();
} finally {
  await browser.close();
  [base, ours].forEach(({ server }) => server.close());
}
