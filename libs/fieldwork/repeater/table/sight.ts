import { afterNextRender, DestroyRef, inject, NgZone } from '@angular/core';
import type { Sight } from './row-window';

/** What can be seen of `body`. An app may let the scroller grow, and then the window decides. */
export function sightOf(body: Element, scroller: Element): Sight {
  const { top: start } = body.getBoundingClientRect();
  const { top, bottom, width } = scroller.getBoundingClientRect();
  return bottom - top > innerHeight
    ? { top: -start, bottom: innerHeight - start, width }
    : { top: top - start, bottom: bottom - start, width };
}

/** Calls `changed` when that may have changed. Call it in an injection context. */
export function onSightChange(body: () => Element, changed: () => void): void {
  const [zone, destroyRef] = [inject(NgZone), inject(DestroyRef)];
  const listen = (): void => {
    // Scroll events do not bubble, and do not leave a shadow root.
    const roots = new Set([body().getRootNode(), body().ownerDocument, body().parentNode as Node]);
    const sizes = typeof ResizeObserver === 'undefined' ? undefined : new ResizeObserver(changed);
    sizes?.observe(body());
    addEventListener('resize', changed);
    for (const root of roots) root.addEventListener('scroll', changed, true);
    destroyRef.onDestroy(() => {
      sizes?.disconnect();
      removeEventListener('resize', changed);
      for (const root of roots) root.removeEventListener('scroll', changed, true);
    });
  };
  afterNextRender(() => zone.runOutsideAngular(listen));
}
