/**
 * Shows a pop-up above all else, and keeps it at its field's box and on screen, until the returned
 * function is called. `close` is called when the box is scrolled out of its pane.
 */
export function keepAtField(popup: HTMLElement, box: HTMLElement, close: () => void): () => void {
  const page = box.ownerDocument;
  // In a browser without popovers it is still `position: fixed`.
  if (typeof popup.showPopover === 'function' && popup.isConnected) {
    popup.popover = 'manual';
    popup.showPopover();
  }

  const place = (): void => placeAt(popup, box);
  const scrolled = ({ target }: Event): void => {
    if (!(target as Node).contains(box)) return;
    if (target instanceof Element && isScrolledOut(box, target)) close();
    else place();
  };
  // Results that come late make it taller.
  const sizes = typeof ResizeObserver === 'undefined' ? undefined : new ResizeObserver(place);
  sizes?.observe(popup);
  page.addEventListener('scroll', scrolled, true);
  page.defaultView?.addEventListener('resize', place);
  place();

  return () => {
    sizes?.disconnect();
    page.removeEventListener('scroll', scrolled, true);
    page.defaultView?.removeEventListener('resize', place);
  };
}

/** Under the box, unless it does not fit there and there is more room above. */
function placeAt(popup: HTMLElement, box: HTMLElement): void {
  const { top, bottom, left, width } = box.getBoundingClientRect();
  popup.style.width = `${width}px`;
  const { height } = popup.getBoundingClientRect();
  const roomBelow = box.ownerDocument.documentElement.clientHeight - bottom;
  const isAbove = height > roomBelow && top > roomBelow;
  popup.style.left = `${left}px`;
  popup.style.top = `${isAbove ? top - height : bottom}px`;
}

function isScrolledOut(box: Element, pane: Element): boolean {
  const [inner, outer] = [box.getBoundingClientRect(), pane.getBoundingClientRect()];
  return inner.bottom < outer.top || inner.top > outer.bottom;
}
