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
  const tail = () => document.querySelectorAll('input')[fields - 1].closest('form > *').textContent;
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

/** Pastes rows into a table's first cell, each with a text that starts with `mark`. */
export function paste([rows, mark]) {
  const line = (_, at) => `${mark}${at}\tItem ${at}\t${at % 9}\t1,${100 + (at % 900)}.50\r\n`;
  const clipboardData = new DataTransfer();
  clipboardData.setData('text/plain', Array.from({ length: rows }, line).join(''));
  const input = document.querySelector('input');
  input.focus();
  return window.timed(() =>
    input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true })),
  );
}

/** What a table's model holds, and how many of its rows are drawn. */
export function describeTable() {
  const { length, valid, value } = window.app.components[0].instance.rows;
  const drawn = document.querySelectorAll('input').length / 4;
  return { length, valid, last: value.at(-1).code, drawn };
}

export function countErrors() {
  const count = (text) => text.match(/f\d+ is required/g)?.length ?? 0;
  const lines = count(document.querySelector('fw-error-summary')?.textContent ?? '');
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
