import { DestroyRef, DOCUMENT, inject, InjectionToken } from '@angular/core';
import type { Place } from './places';

/**
 * The places that take in what the browser has restored. After Back, it puts the earlier entries
 * into a page as that shows, and may send no event.
 */
export const RESTORABLE = new InjectionToken<Set<Place>>('Fieldwork restorable', {
  factory: () => {
    const places = new Set<Place>();
    const window = inject(DOCUMENT).defaultView;
    // Whoever is already typing is left alone.
    const take = (): void =>
      places.forEach((place) => place.element.matches(':focus-within') || place.flush());
    const shown = (): unknown => setTimeout(take);
    window?.addEventListener('pageshow', shown);
    inject(DestroyRef).onDestroy(() => window?.removeEventListener('pageshow', shown));
    return places;
  },
});
