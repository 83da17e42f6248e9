import type { CdkConnectedOverlay, OverlayRef } from '@angular/cdk/overlay';

/**
 * Keeps an open pop-up at its input and on screen, until the returned function is called. The CDK
 * places it only as it opens, and follows only the panes that an app has marked as scrollable.
 */
export function keepAtField(
  { overlayRef }: CdkConnectedOverlay,
  input: HTMLElement,
  close: () => void,
): () => void {
  const page = input.ownerDocument;
  const place = (): void => overlayRef?.updatePosition();
  if (overlayRef && input.parentElement) followDirection(overlayRef, input.parentElement);
  const scrolled = ({ target }: Event): void => {
    if (!(target as Node).contains(input)) return;
    if (target instanceof Element && isScrolledOut(input, target)) close();
    else place();
  };
  page.addEventListener('scroll', scrolled, true);

  // Results that come late make it taller.
  const sizes = typeof ResizeObserver === 'undefined' ? undefined : new ResizeObserver(place);
  if (overlayRef) sizes?.observe(overlayRef.overlayElement);

  return () => {
    page.removeEventListener('scroll', scrolled, true);
    sizes?.disconnect();
  };
}

/** The CDK gives a pop-up the direction that the page had when the app started. */
function followDirection(overlay: OverlayRef, box: HTMLElement): void {
  overlay.setDirection(getComputedStyle(box).direction === 'rtl' ? 'rtl' : 'ltr');
  // Inside the field it can inherit, and so follows a change while it is open too.
  if (box.parentElement?.contains(overlay.hostElement)) overlay.hostElement.removeAttribute('dir');
  overlay.updatePosition();
}

function isScrolledOut(input: Element, pane: Element): boolean {
  const [inner, outer] = [input.getBoundingClientRect(), pane.getBoundingClientRect()];
  return inner.bottom < outer.top || inner.top > outer.bottom;
}
