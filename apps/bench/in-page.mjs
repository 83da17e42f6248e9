// These functions run in the page, so they use nothing from outside themselves.
/* global window, document, performance, ClipboardEvent, DataTransfer, Event, MessageChannel, requestAnimationFrame, setTimeout */

/** Adds `window.timed`, which times an act until Angular is idle and the page is laid out. */
export function addTimer() {
  // Nothing is done at idle, so what a form would preload then is timed where it is first needed.
  window.requestIdleCallback = () => 0;

  const nextTask = () =>
    new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = resolve;
      port2.postMessage(0);
    });

  window.timed = async (act) => {
    // Starts just after a frame, so that the last act's painting is not counted.
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const started = performance.now();
    await act();
    window.app.tick();
    const script = performance.now() - started;
    document.body.getBoundingClientRect();
    const total = performance.now() - started;
    await nextTask();
    return { script, total };
  };
}

export function render() {
  return window.timed(async () => (window.app = await window.start()));
}

/** The mean of 30 keystrokes in one input, by default the middle one. They cross its minimum length both ways. */
export async function type(at) {
  const inputs = document.querySelectorAll('input');
  const input = inputs[at ?? inputs.length >> 1];
  const enter = (text) => {
    input.value = text;
    input.dispatchEvent(new Event('input', { bubbles: true }));
  };
  let sum = 0;
  for (let key = 0; key < 30; key++) {
    sum += (await window.timed(() => enter('abcdef'.slice(0, (key % 6) + 1)))).total;
  }
  await window.timed(() => enter(''));
  // The last one only tidies up.
  return { total: sum / 30, count: 31 };
}

/** Submits, and stops the clock when the last field shows its error. */
export async function submit(fields) {
  const last = `f${fields - 1} is required`;
  const form = document.querySelector('form');
  const tail = () => form.querySelector(':scope > button').previousElementSibling.textContent;
  return window.timed(async () => {
    form.requestSubmit();
    // Some peers validate in a later task.
    for (window.app.tick(); !tail().includes(last); window.app.tick()) {
      await new Promise((resolve) => setTimeout(resolve));
    }
  });
}

/** Removes the first row of a table. */
export function removeFirst() {
  return window.timed(() => document.querySelector('.remove, .fw-row-remove').click());
}

/**
 * Pastes rows into a table's first cell, each with a text that starts with `mark`. `sign` is the
 * time until a frame has shown progress, or else the result.
 */
export async function paste([rows, mark, price]) {
  const line = (_, at) =>
    `${mark}${at}\tItem ${at}\t${at % 9}\t${price ?? `1,${100 + (at % 900)}.50`}\r\n`;
  const clipboardData = new DataTransfer();
  clipboardData.setData('text/plain', Array.from({ length: rows }, line).join(''));
  const input = document.querySelector('input');
  const isBusy = () => !!document.querySelector('.fw-table-outcome[data-busy]');
  input.focus();
  let sign;
  const timed = await window.timed(async () => {
    const started = performance.now();
    input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
    for (window.app.tick(); isBusy(); window.app.tick()) {
      await new Promise((resolve) => requestAnimationFrame(resolve));
      if (isBusy()) sign ??= performance.now() - started;
    }
  });
  return { ...timed, sign: sign ?? timed.total };
}

/** Submits a table that has errors, and stops the clock when they are counted on the page. */
export function submitTable() {
  return window.timed(async () => {
    document.querySelector('form').requestSubmit();
    const isCounted = () => document.querySelector('.problems, .fw-summary-title');
    for (window.app.tick(); !isCounted(); window.app.tick()) {
      await new Promise((resolve) => setTimeout(resolve));
    }
  });
}

export function countProblems() {
  const { textContent } = document.querySelector('.problems, .fw-summary-title');
  return Number(textContent.replace(/\D/g, ''));
}

/** Pastes one long word into a tags field. */
export async function pasteTag(length) {
  const clipboardData = new DataTransfer();
  clipboardData.setData('text/plain', 'a'.repeat(length));
  const input = document.querySelector('fw-tags-field input');
  const event = new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true });
  const timed = await window.timed(() => input.dispatchEvent(event));
  if (!event.defaultPrevented) throw new Error('The tags field did not take the paste.');
  return timed;
}

/** The mean of 11 clicks on the middle checkbox of a group, which leave it unticked. */
export async function clickCheckbox() {
  const boxes = document.querySelectorAll('[type=checkbox]');
  const { ticked } = window.app.components[0].instance;
  const before = ticked.value.length;
  let sum = 0;
  for (let click = 0; click < 11; click++)
    sum += (await window.timed(() => boxes[boxes.length >> 1].click())).total;
  const { length } = ticked.value;
  if (length !== before - 1) throw new Error(`${length} of ${before} are ticked.`);
  return { total: sum / 11, count: 11 };
}

/** What a table's model holds, and how many of its rows are drawn. */
export function describeTable() {
  const { length, valid, value } = window.app.components[0].instance.rows;
  const drawn = document.querySelectorAll('input').length / 4;
  return { length, valid, last: value.at(-1).code, drawn };
}

export function countErrors() {
  const count = (text) => text.match(/f\d+ is required/g)?.length ?? 0;
  const lines = count(document.querySelector('fw-error-summary, .summary')?.textContent ?? '');
  const more = document.querySelector('.fw-summary-more')?.textContent.replace(/\D/g, '') ?? 0;
  return { listed: lines + Number(more), inline: count(document.body.textContent) - lines };
}

/** Mounts and destroys the view, or makes and drops a form, a number of times. */
export function churn([kind, times]) {
  const page = window.app.components[0].instance;
  for (let round = 0; round < times; round++) {
    for (const shown of [true, false]) {
      if (kind === 'mounts') page.shown.set(shown);
      else if (shown) page.discardForm();
      window.app.tick();
    }
  }
}
