import { afterNextRender, type Injector } from '@angular/core';

/** Milliseconds that a screen reader needs to learn that the focused element has gone. */
const PAUSE = 150;

/**
 * Moves focus on from an element that a key press has removed or hidden. Orca misses a move that
 * comes at once: it says nothing, and takes the next letters as commands. Whoever types on is not
 * kept waiting, and whoever has put focus elsewhere is left there.
 */
export function afterRemoval(left: Element, focus: () => void): void {
  const page = left.ownerDocument;
  const end = (event?: KeyboardEvent): void => {
    // The key that is still held must not reach a field, where Enter would submit.
    if (event?.repeat) return event.preventDefault();
    clearTimeout(timer);
    page.removeEventListener('keydown', end, true);
    if (page.activeElement === page.body || left.matches(':focus')) focus();
  };
  const timer = setTimeout(end, PAUSE);
  page.addEventListener('keydown', end, true);
}

/** Moves focus after the next render, which may take away the element that has it now. */
export function focusAfterRender(page: Document, injector: Injector, focus: () => void): void {
  const left = page.activeElement;
  afterNextRender(
    () => {
      if (left?.checkVisibility?.() === false) afterRemoval(left, focus);
      else focus();
    },
    { injector },
  );
}
