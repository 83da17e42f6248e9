import { afterNextRender, type Injector } from '@angular/core';

const FOCUSABLE = 'input:not([type=hidden]),select,textarea,[contenteditable],[tabindex],button';

/**
 * The element in `container` that best stands for it: a checked radio, the part that its field has
 * marked with `data-fw-focus` as the one at fault, or else its first input.
 */
function firstInput(container: Element): HTMLElement | undefined {
  const all = [container, ...container.querySelectorAll(FOCUSABLE)] as HTMLInputElement[];
  const usable = all.filter((e) => e.matches(FOCUSABLE) && !e.matches(':disabled,[tabindex="-1"]'));
  const first = usable.find((e) => e.matches('.fw-input')) ?? usable[0];
  if (first?.type !== 'radio')
    return first?.closest('.fw-field')?.querySelector<HTMLElement>('[data-fw-focus]') ?? first;
  return usable.find((e) => e.checked && e.name === first.name) ?? first;
}

/** Focuses `element` or its first input. With none, the element itself is made to take focus. */
export function focusInside(element: HTMLElement, options?: FocusOptions): void {
  const target = firstInput(element);
  if (!target) element.tabIndex = -1;
  (target ?? element).focus(options);
}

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

/** Only for how it talks to screen readers, which no feature test can tell. */
export function isFirefox(): boolean {
  return navigator.userAgent.includes('Firefox/');
}

/**
 * For moving focus out of a box whose text a submit may just have tidied. Within one frame, Firefox
 * reports the box's new caret after the move of focus, and that pulls Orca back into the box.
 */
export function afterCaret(moveFocus: () => void): void {
  if (isFirefox()) requestAnimationFrame(() => requestAnimationFrame(moveFocus));
  else moveFocus();
}

/** Somewhere that focus can be sent. */
export interface Target {
  readonly element: HTMLElement;
  /** The id that a link to it points at. */
  anchor(): string;
  focus(options?: FocusOptions): void;
}

/** The event that each element around a target gets before that is focused, so that it can open. */
export const REVEAL = 'fw-reveal';

/** Scrolls an element and its label away from the window's edges, where a fixed bar may cover them. */
export function bringIntoSight(element: HTMLElement): void {
  const head = (element as HTMLInputElement).labels?.[0] ?? element;
  const share = head.getBoundingClientRect().top / innerHeight;
  head.scrollIntoView?.({ block: share > 0.25 && share < 0.7 ? 'nearest' : 'center' });
}
