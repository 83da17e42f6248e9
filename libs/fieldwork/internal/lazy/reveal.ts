/** Somewhere that focus can be sent. */
interface Target {
  readonly element: HTMLElement;
  focus(options?: FocusOptions): void;
}

/** What this needs of the first chunk, which it must not import. */
interface Page {
  readonly REVEAL: string;
  elementsAround(element: HTMLElement): HTMLElement[];
  bringIntoSight(element: HTMLElement): void;
}

/** Milliseconds for which containers may take to open. */
const PATIENCE = 1500;

const CLOSED =
  '[aria-expanded=false],[aria-selected=false],[role=tab]:not([aria-selected],[aria-expanded])';

/**
 * Opens all that hides a target, focuses it and brings it into sight. Containers draw and move for
 * a while, so `find` is asked in each frame until that is over, or the person does something else.
 */
export function reveal(
  find: () => Target | undefined,
  { REVEAL, elementsAround, bringIntoSight }: Page,
): void {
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
      for (const outer of around.reverse()) if (!opened.has(outer)) open(outer, element, REVEAL);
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

function open(container: HTMLElement, content: HTMLElement, event: string): void {
  container.dispatchEvent(new Event(event));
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
