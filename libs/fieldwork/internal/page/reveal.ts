import { elementsAround } from './containers';

/** Somewhere that focus can be sent. */
export interface Target {
  readonly element: HTMLElement;
  /** The id that a link to it points at. */
  anchor(): string;
  focus(options?: FocusOptions): void;
}

/** Sent to each element around a target that is about to be focused, so that it can open. */
export const REVEAL = 'fw-reveal';

/** Milliseconds for which containers may take to open. */
const PATIENCE = 1500;

const CLOSED =
  '[aria-expanded=false],[aria-selected=false],[role=tab]:not([aria-selected],[aria-expanded])';

/**
 * Opens all that hides a target, focuses it and brings it into sight. Containers draw and move for
 * a while, so `find` is asked in each frame until that is over, or the person does something else.
 */
export function reveal(find: () => Target | undefined): void {
  const opened = new Set<Element>();
  const deadline = Date.now() + PATIENCE;
  const over = new AbortController();
  let focused: HTMLElement | undefined;

  const step = (): void => {
    const target = over.signal.aborted ? undefined : find();
    if (!target) return over.abort();
    const { element } = target;
    const around = elementsAround(element);
    const isLate = Date.now() > deadline;

    if (focused && (isLate || !around.some(isMoving))) {
      bringIntoSight(focused);
      return over.abort();
    }
    if (isLate) {
      // The input is one that never shows, as behind a styled button, or its container refused.
      const shown = around.find(isShown);
      shown?.setAttribute('tabindex', shown.getAttribute('tabindex') ?? '-1');
      shown?.focus();
      return over.abort();
    }
    if (!focused) {
      for (const outer of around.reverse()) if (!opened.has(outer)) open(outer, element);
      around.forEach((outer) => opened.add(outer));
      target.focus({ preventScroll: true });
      const active = (element.getRootNode() as Document).activeElement as HTMLElement;
      if (element.contains(active)) focused = active;
    }
    requestAnimationFrame(step);
  };

  step();
  const page = find()?.element.ownerDocument;
  const stop = (): void => over.abort();
  for (const type of ['keydown', 'pointerdown']) {
    page?.addEventListener(type, stop, true);
    over.signal.addEventListener('abort', () => page?.removeEventListener(type, stop, true));
  }
}

/** Scrolls an element and its label away from the window's edges, where a fixed bar may cover them. */
export function bringIntoSight(element: HTMLElement): void {
  const head = (element as HTMLInputElement).labels?.[0] ?? element;
  const share = head.getBoundingClientRect().top / innerHeight;
  head.scrollIntoView?.({ block: share > 0.25 && share < 0.7 ? 'nearest' : 'center' });
}

function open(container: HTMLElement, content: HTMLElement): void {
  container.dispatchEvent(new Event(REVEAL));
  if (container.localName === 'details') container.setAttribute('open', '');
  if (container.getAttribute('hidden') === 'until-found') {
    container.dispatchEvent(new Event('beforematch', { bubbles: true }));
    container.removeAttribute('hidden');
  }
  // A trigger may say that it is closed and be wrong. Pressing it would then close it.
  if (!isShown(content) || !container.offsetHeight) closedTriggerOf(container)?.click();
}

/** The tab or disclosure button that would show a panel. */
function closedTriggerOf(panel: HTMLElement): HTMLElement | undefined {
  const namedBy = panel.getAttribute('aria-labelledby');
  if (!panel.id && !namedBy) return undefined;
  const root = panel.getRootNode() as ParentNode;
  return [...root.querySelectorAll<HTMLElement>(CLOSED)].find(
    (trigger) =>
      !panel.contains(trigger) &&
      (trigger.id === namedBy ||
        (panel.id && trigger.getAttribute('aria-controls')?.split(' ').includes(panel.id))),
  );
}

function isShown(element: HTMLElement): boolean {
  return (
    element.getClientRects().length > 0 &&
    !element.closest('[inert]') &&
    getComputedStyle(element).visibility === 'visible'
  );
}

function isMoving(element: Element): boolean {
  return !!element.getAnimations?.().some(({ playState }) => playState === 'running');
}
