// Prints what ten times the input costs, for docs/performance.md: node apps/bench/growth.mjs
import { chromium } from '@playwright/test';
import { launchOptions } from '../../tools/chromium.mjs';
import { serve } from '../../tools/serve.mjs';
import { build } from './build.mjs';
import { describeMachine, inTurns, median, ratio, RUNS, short, table } from './compare.mjs';
import { measureClick, measureSignalTable, measureTags, measureWaits } from './measure.mjs';

const ROWS = [1000, 10_000];
const TABLE_ACTS = {
  render: 'first render',
  remove: 'a removal',
  submit: 'a failed submit',
  keystroke: 'a key with errors showing',
};

/** Each case has a form, a way to measure it, two sizes, and names for the times that it gives. */
const CASES = {
  tags: ['long-fields', measureTags, [40_000, 400_000], { paste: 'a paste with no separator' }],
  checkboxes: ['long-fields', measureClick, [300, 3000], { click: 'a click, with all ticked' }],
  signals: ['table-signals', measureSignalTable, ROWS, TABLE_ACTS],
  angular: ['hand-written-table-signals', measureSignalTable, ROWS, TABLE_ACTS],
  waits: [
    'table',
    measureWaits,
    ROWS,
    {
      pasteSign: 'a paste, until the page shows anything',
      paste: 'a paste, in all',
      submitSign: 'a failed submit, until the page shows anything',
    },
  ],
};

async function linesFor(name) {
  const [file, measure, sizes, acts] = CASES[name];
  const form = await serve(build(file).folder);
  const runs = sizes.map((size) => () => measure(browser, form, size));
  const [small, large] = await inTurns(Math.min(RUNS, 5), runs).finally(() => form.server.close());
  const isLate = [...small, ...large].includes(null);
  return Object.entries(acts).map(([key, act]) => [
    `${name}: ${act}`,
    sizes.join(' to '),
    ...(isLate
      ? ['over the time limit', '', '']
      : [
          `${short(median(small, key))} ms`,
          `${short(median(large, key))} ms`,
          short(ratio(large, small, key)),
        ]),
  ]);
}

const chosen = process.argv.slice(2);
const browser = await chromium.launch(launchOptions);
try {
  describeMachine(browser);
  const lines = [];
  for (const name of chosen.length ? chosen : Object.keys(CASES))
    lines.push(...(await linesFor(name)));
  table('Ten times the input', ['', 'Size', 'Small', 'Large', 'Growth'], lines);
} finally {
  await browser.close();
}
