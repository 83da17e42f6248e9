const NAME = 'aria-describedby';

/** The parts of a description whose changes a live region announces. */
const ANNOUNCED = '.fw-message[aria-live],.fw-errors[aria-live],[data-fw-announced]';

const CHANGES = { subtree: true, childList: true, characterData: true };

/** For each held input, what gives it its whole description back until the next microtask. */
const holds = new WeakMap<Element, () => void>();

/** Call it before editing an input's `aria-describedby`, of which a part may be held back. */
export function restoreDescription(input: Element): void {
  holds.get(input)?.();
}

function rootOf(node: Node): Document {
  return node.getRootNode() as Document;
}

function textOf(part: Element): string {
  return part.textContent.trim();
}

function isAnnounced(part: Element): boolean {
  return part.matches(ANNOUNCED) || !!part.querySelector(ANNOUNCED);
}

/**
 * Some screen readers speak the whole description of the focused input whenever it changes, and
 * then the live region that tells of the same change. Others speak only the live region. So while
 * an input has focus, news is left to the live regions: it does not join the description, and a
 * description that it makes untrue is emptied, which is silent.
 *
 * It watches the page and not signals, so that it also serves an app's own inputs and fields.
 */
export function holdDescription(input: Element): void {
  if (holds.has(input) || rootOf(input).activeElement !== input) return;
  let whole = input.getAttribute(NAME);
  /** The parts that were spoken, with their texts of then. */
  let heard: (readonly [HTMLElement, string])[] = [];
  let unannounced: string | undefined;

  const note = (records: MutationRecord[]): void => {
    if (records.some(({ attributeName }) => attributeName)) whole = input.getAttribute(NAME);
  };
  const update = (records: MutationRecord[]): void => {
    note(records);
    const parts = whole?.split(' ').flatMap((id) => rootOf(input).getElementById?.(id) ?? []) ?? [];
    const spoken = parts.filter(textOf);
    const rest = `${spoken.filter((part) => !isAnnounced(part)).map(textOf)}`;
    // A new hint has no live region, so the description is its only way to be heard.
    if (rest !== unannounced && !input.matches(ANNOUNCED))
      heard = spoken.map((part) => [part, textOf(part)]);
    unannounced = rest;
    if (heard.some(([part, text]) => !spoken.includes(part) || textOf(part) !== text)) heard = [];

    write(heard.length < spoken.length ? heard.map(([{ id }]) => id).join(' ') : whole);
    observer.disconnect();
    observer.observe(input, { attributeFilter: [NAME] });
    for (const part of parts) observer.observe(part, CHANGES);
  };
  const write = (ids: string | null): void => {
    // Emptied and never removed, so that its owner's removal of it is a change that shows.
    if (ids !== null && ids !== input.getAttribute(NAME)) input.setAttribute(NAME, ids);
  };
  const restore = (): void => {
    note(observer.takeRecords());
    if (whole !== null) input.setAttribute(NAME, whole);
  };
  const release = (): void => {
    restore();
    observer.disconnect();
    holds.delete(input);
  };

  const observer = new MutationObserver(update);
  holds.set(input, restore);
  input.addEventListener('blur', release, { once: true });
  update([]);
}
