// Sets two builds side by side at 1,000 fields, in one run:
//   npm run bench:pair -- since <commit>   the kit against itself as it was
//   npm run bench:pair -- signals <major>  the kit under Signal Forms against Signal Forms alone
//   npm run bench:pair -- with draft       the kit with a draft against the kit without
//   npm run bench:pair -- with record      the same for editRecord
import { chromium } from '@playwright/test';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launchOptions } from '../../tools/chromium.mjs';
import { serve } from '../../tools/serve.mjs';
import { build, buildAt, buildOn } from './build.mjs';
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

const PAIRS = {
  since: (commit, scratch) => [buildAt(commit, 'fieldwork', scratch), build('fieldwork')],
  with: (part) => [build('fieldwork'), build(`fieldwork-${part}`)],
  signals: (major, scratch) => buildOn(major, ['signal-forms', 'fieldwork-signals'], scratch),
};
const [kind, version] = process.argv.slice(2);
if (!PAIRS[kind] || !version)
  throw new Error('Say "since <commit>", "signals <major>", "with draft" or "with record".');

const scratch = mkdtempSync(join(tmpdir(), 'fieldwork-'));
const [base, ours] = await Promise.all(
  PAIRS[kind](version, scratch).map(async (built) => ({
    ...built,
    ...(await serve(built.folder)),
  })),
);
const browser = await chromium.launch(launchOptions);
try {
  describeMachine(browser);
  const runs = await compare(browser, { base, ours }, ['base', 'ours'], 1000);
  const ratios = (share) =>
    [...times, 'heap'].map((key) => short(ratio(runs.ours, runs.base, key, share)));
  table(
    `1000 fields, ${kind} ${version}`,
    ['', ...columns, 'Script', 'Runs'],
    [
      [
        'base',
        ...times.map((key) => `${short(median(runs.base, key))} ms`),
        `${kB(median(runs.base, 'heap') / 1000)} a field`,
        kB(base.bytes),
        runs.base.length,
      ],
      ['ratio', ...ratios(0.5), `${kB(ours.bytes - base.bytes)} more`, runs.ours.length],
      ['lower quartile', ...ratios(0.25), '', ''],
      ['upper quartile', ...ratios(0.75), '', ''],
    ],
  );
} finally {
  await browser.close();
  [base, ours].forEach(({ server }) => server.close());
  rmSync(scratch, { recursive: true, force: true });
}
