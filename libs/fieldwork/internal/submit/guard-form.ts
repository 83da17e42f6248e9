import { DestroyRef, inject } from '@angular/core';

/** Milliseconds within which a second Enter is part of the first, as in a double click. */
const DOUBLE_PRESS = 500;

/**
 * Keeps from a form the events that nobody meant for it: those of a form inside it, and the repeats
 * of a press, which would run a quick action twice. Call it in an injection context.
 */
export function guardForm(form: HTMLFormElement): void {
  for (const type of ['submit', 'reset']) {
    // The inner form's own listeners come first, and Angular's on this form never hear of it.
    form.addEventListener(
      type,
      ({ target }) =>
        target !== form &&
        target?.addEventListener(type, (inner) => inner.stopPropagation(), { once: true }),
      true,
    );
  }

  /** The last key, unless anything has been edited or pointed at since. */
  let last: { key: string; at: number; hasSubmitted?: boolean } | undefined;
  const dropRepeat = (event: Event): void => {
    const { type, detail, key, repeat, timeStamp, target } = event as KeyboardEvent;
    if (type === 'submit') return void (last && (last.hasSubmitted ||= target === form));
    const isSecondKey =
      last?.hasSubmitted && last.key === key && timeStamp - last.at < DOUBLE_PRESS;
    // A key also clicks the button, with a `detail` of 0.
    if (!isSecondKey && (type !== 'click' || detail))
      last = key ? { key, at: timeStamp } : undefined;

    const isRepeat = detail > 1 || isSecondKey || (repeat && key === 'Enter');
    const submits = (one: Partial<HTMLInputElement>): boolean =>
      one.form === form &&
      (one.type === 'submit' || (key === 'Enter' && one.localName === 'input'));
    if (isRepeat && event.composedPath().some(submits)) event.preventDefault();
  };
  // On the page, since a button may stand outside its form.
  const page = form.ownerDocument;
  const types = ['click', 'keydown', 'input', 'submit'];
  types.forEach((type) => page.addEventListener(type, dropRepeat, true));
  inject(DestroyRef).onDestroy(() =>
    types.forEach((type) => page.removeEventListener(type, dropRepeat, true)),
  );
}
