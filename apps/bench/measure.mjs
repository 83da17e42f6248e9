import { setTimeout as wait } from 'node:timers/promises';
import * as inPage from './in-page.mjs';

const TIME_LIMIT = 90_000;

/** With `CLOCK=cpu`, times are those for which the page's thread ran, which other work hardly changes. */
const BY_CPU = process.env.CLOCK === 'cpu';

async function withPage(browser, url, use) {
  const page = await browser.newPage();
  const cdp = await page.context().newCDPSession(page);
  const heap = async () => {
    // Finalizers run between collections, and free more.
    for (let round = 0; round < 3; round++) {
      await cdp.send('HeapProfiler.collectGarbage');
      await wait(20);
    }
    return (await cdp.send('Runtime.getHeapUsage')).usedSize;
  };
  const busy = async () => {
    const { metrics } = await cdp.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'TaskDuration').value * 1000;
  };
  /** Runs an act of in-page.mjs. Its `total` is the mean of `count` things done. */
  const time = async (act, argument) => {
    const before = BY_CPU && (await busy());
    const timed = await page.evaluate(act, argument);
    return BY_CPU ? { ...timed, total: ((await busy()) - before) / (timed.count ?? 1) } : timed;
  };
  try {
    if (BY_CPU) await cdp.send('Performance.enable', { timeDomain: 'threadTicks' });
    await page.goto(url);
    await page.evaluate(inPage.addTimer);
    return await Promise.race([use(page, heap, time), wait(TIME_LIMIT, null, { ref: false })]);
  } finally {
    await page.close();
  }
}

/** One run of one form in a fresh page. It is null if the time limit ends it. */
export function measure(browser, { name, url }, fields, group = fields) {
  return withPage(browser, `${url}/?fields=${fields}&group=${group}`, async (page, heap, time) => {
    const before = await heap();
    const rendered = await time(inPage.render);
    const used = (await heap()) - before;
    // A mixed form begins with a text field.
    const typedInto = name.startsWith('mixed') ? 0 : undefined;
    const keystroke = (await time(inPage.type, typedInto)).total;
    const submitted = await time(inPage.submit, fields);

    const { inline, listed } = await page.evaluate(inPage.countErrors);
    if (inline !== fields || (/fieldwork|rows|mixed/.test(name) && listed !== fields)) {
      throw new Error(`${name} shows ${inline} errors and lists ${listed}, of ${fields}.`);
    }
    return {
      render: rendered.total,
      keystroke,
      submit: submitted.total,
      keystrokeAfter: (await time(inPage.type, typedInto)).total,
      heap: used,
      script: rendered.script + submitted.script,
    };
  });
}

/** One run of a table in a fresh page. */
export function measureTable(browser, { name, url }, rows) {
  return withPage(browser, `${url}/?rows=${rows}`, async (page, heap, time) => {
    const before = await heap();
    const render = (await time(inPage.render)).total;
    const used = (await heap()) - before;
    // The name in the second row, which is in sight.
    const keystroke = (await time(inPage.type, 5)).total;
    const remove = (await time(inPage.removeFirst)).total;
    const { length, drawn } = await page.evaluate(inPage.describeTable);
    if (length !== rows - 1) throw new Error(`${name} is left with ${length} rows of ${rows}.`);
    return { render, keystroke, remove, heap: used, drawn };
  });
}

/** Pastes rows into a table of one, and then others over those. */
export function measurePaste(browser, { url }, rows) {
  return withPage(browser, `${url}/?rows=1`, async (page, _heap, time) => {
    await time(inPage.render);
    const paste = async (mark) => {
      const { total } = await time(inPage.paste, [rows, mark]);
      const { length, valid, last } = await page.evaluate(inPage.describeTable);
      if (length !== rows || !valid || last !== `${mark}${rows - 1}`)
        throw new Error(`A paste of ${rows} rows left ${length}, which end with ${last}.`);
      return total;
    };
    return { paste: await paste('A'), pasteOver: await paste('B') };
  });
}

/** One run of a table of Signal Forms, in which each row has an error. */
export function measureSignalTable(browser, { url }, rows) {
  return withPage(browser, `${url}/?rows=${rows}`, async (page, _heap, time) => {
    const render = (await time(inPage.render)).total;
    const remove = (await time(inPage.removeFirst)).total;
    const submit = (await time(inPage.submitTable)).total;
    const problems = await page.evaluate(inPage.countProblems);
    if (problems !== rows - 1) throw new Error(`${rows - 1} rows show ${problems} problems.`);
    return { render, remove, submit, keystroke: (await time(inPage.type, 5)).total };
  });
}

/** How long a person sees no change after a paste, and after a submit. These are never CPU times. */
export function measureWaits(browser, { url }, rows) {
  return withPage(browser, `${url}/?rows=1`, async (page, _heap, time) => {
    await time(inPage.render);
    const pasted = await page.evaluate(inPage.paste, [rows, 'A', 'n/a']);
    const submitted = await page.evaluate(inPage.submitTable);
    const problems = await page.evaluate(inPage.countProblems);
    if (problems !== rows) throw new Error(`${rows} rows show ${problems} problems.`);
    return { pasteSign: pasted.sign, paste: pasted.total, submitSign: submitted.total };
  });
}

/** Pastes so many letters into a tags field. */
export function measureTags(browser, { url }, length) {
  return withPage(browser, `${url}/?fields=1`, async (_page, _heap, time) => {
    await time(inPage.render);
    return { paste: (await time(inPage.pasteTag, length)).total };
  });
}

/** Clicks in a checkbox group of so many options. */
export function measureClick(browser, { url }, options) {
  return withPage(browser, `${url}/?fields=${options}`, async (_page, _heap, time) => {
    await time(inPage.render);
    return { click: (await time(inPage.clickCheckbox)).total };
  });
}

/** The heap before and after 100 rounds of churn, once 100 more have warmed the engine up. */
export function measureChurn(browser, { url }, kind) {
  return withPage(browser, `${url}/?fields=100`, async (page, heap) => {
    await page.evaluate(inPage.render);
    const round = async () => (await page.evaluate(inPage.churn, [kind, 100]), heap());
    return [await round(), await round()];
  });
}

/** The first render of a table from a schema, and a keystroke in its second row. */
export function measureRows(browser, { url }, rows) {
  return withPage(browser, `${url}/?rows=${rows}`, async (_page, _heap, time) => ({
    render: (await time(inPage.render)).total,
    keystroke: (await time(inPage.type, 3)).total,
  }));
}
