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
