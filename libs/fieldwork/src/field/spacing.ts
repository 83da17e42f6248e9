import { afterEveryRender, DestroyRef, DOCUMENT, inject, Injectable, NgZone } from '@angular/core';

/** The theme lays these out with a gap. */
const SPACED = '.fw-form,.fw-fields,.fw-dynamic-fields,.fw-row-fields,.fw-step';

/**
 * Marks the elements that hold fields in normal flow, such as a section or a component's host, so
 * that the theme can put margins between them. A grid or a flex row has a gap of its own, which
 * margins would spoil, and CSS cannot ask which of the two a parent is.
 */
@Injectable({ providedIn: 'root' })
export class Spacing {
  /** The fields whose parent is yet to be looked at. One in a closed tab may have none yet. */
  readonly waiting: Set<HTMLElement> = new Set();

  constructor() {
    afterEveryRender(() => {
      const shown = [...this.waiting].filter(({ isConnected }) => isConnected);
      for (const field of shown) this.waiting.delete(field);
      mark(shown);
    });

    // A breakpoint may turn one into the other.
    const page = inject(DOCUMENT);
    const markAll = (): void => mark([...page.querySelectorAll('.fw-field')]);
    inject(NgZone).runOutsideAngular(() => page.defaultView?.addEventListener('resize', markAll));
    inject(DestroyRef).onDestroy(() => page.defaultView?.removeEventListener('resize', markAll));
  }
}

function mark(fields: readonly Element[]): void {
  const outside = (elements: readonly Element[]): Element[] =>
    [...new Set(elements.flatMap(({ parentElement }) => parentElement ?? []))].filter(
      (parent) => !parent.matches(SPACED),
    );
  const parents = outside(fields);
  // All is read before anything is written, so that styles are worked out once.
  const flows = [...parents, ...outside(parents)].map(
    (parent) => [parent, !/flex|grid|contents/.test(getComputedStyle(parent).display)] as const,
  );
  for (const [parent, isFlow] of flows) parent.toggleAttribute('data-fw-flow', isFlow);
}
