import { cpus } from 'node:os';
import { measure } from './measure.mjs';

export const RUNS = Number(process.env.RUNS ?? 31);
/** A form that has used this many milliseconds on one table stops there, once it has had three runs. */
const TIME_FOR_A_FORM = 180_000;

export const times = ['render', 'keystroke', 'submit', 'keystrokeAfter'];
export const columns = ['First render', 'Keystroke', 'Submit', 'Keystroke, errors showing', 'Heap'];

/** The runs of each form. Forms take turns, so that drift in the machine hits all alike. */
export async function compare(browser, forms, names, fields, group, rounds = RUNS) {
  const runs = Object.fromEntries(names.map((name) => [name, []]));
  const spent = Object.fromEntries(names.map((name) => [name, 0]));
  for (let round = 0; round < rounds; round++) {
    for (const name of names) {
      const isSlow = name !== names[0] && round >= 3 && spent[name] > TIME_FOR_A_FORM;
      if (isSlow || runs[name].includes(null)) continue;
      const started = Date.now();
      runs[name].push(await measure(browser, forms[name], fields, group));
      spent[name] += Date.now() - started;
    }
  }
  return runs;
}

/** The runs of each act. Acts take turns, so that drift in the machine hits all alike. */
export async function inTurns(rounds, acts) {
  const runs = acts.map(() => []);
  for (let round = 0; round < rounds; round++)
    for (const [at, act] of acts.entries()) runs[at].push(await act());
  return runs;
}

const quantile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.floor(values.length * share)];
export const median = (runs, key) =>
  quantile(
    runs.map((run) => run[key]),
    0.5,
  );
/** Each run is set against the hand-written run of its own round. */
export const ratio = (runs, base, key, share = 0.5) =>
  quantile(
    runs.map((run, round) => run[key] / base[round][key]),
    share,
  );

export const short = (value) => `${+value.toPrecision(3)}`;
export const kB = (bytes) => `${short(bytes / 1000)} kB`;
export function table(title, head, rows) {
  const lines = [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(`\n${title}\n\n${lines.join('\n')}`);
}

export function describeMachine(browser) {
  console.log(
    `Chromium ${browser.version()}, ${cpus().length} cores of ${cpus()[0].model}, medians of up to ${RUNS} runs`,
  );
}
