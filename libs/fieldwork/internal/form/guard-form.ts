import { DestroyRef, inject } from '@angular/core';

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

  const dropRepeat = (event: Event): void => {
    const { detail, key, repeat } = event as KeyboardEvent;
    const isRepeat = detail > 1 || (repeat && key === 'Enter');
    const submits = (target: Partial<HTMLInputElement>): boolean =>
      target.form === form && (target.type === 'submit' || (!!key && target.localName === 'input'));
    if (isRepeat && event.composedPath().some(submits)) event.preventDefault();
  };
  // On the page, since a button may stand outside its form.
  const page = form.ownerDocument;
  const types = ['click', 'keydown'];
  types.forEach((type) => page.addEventListener(type, dropRepeat, true));
  inject(DestroyRef).onDestroy(() =>
    types.forEach((type) => page.removeEventListener(type, dropRepeat, true)),
  );
}
