import {
  afterNextRender,
  afterRenderEffect,
  DestroyRef,
  inject,
  NgZone,
  untracked,
} from '@angular/core';
import type { Row } from '../row-list';
import type { RowWindow, Sight } from './row-window';
import type { TableRow } from './table-row';

/** What is scrolled. */
export interface Scrolled {
  scroller(): HTMLElement;
  body(): HTMLElement;
  views(): readonly TableRow[];
  /** The CDK cannot sort rows that come and go. */
  isDragging(): boolean;
}

/** Keeps a window on what is in sight. Call it in an injection context. */
export function followScrolling(window: RowWindow<Row>, table: Scrolled): void {
  const [zone, destroyRef] = [inject(NgZone), inject(DestroyRef)];
  /** The row to scroll back to, once the gaps have their new heights. */
  let returnTo: number | undefined;

  const follow = (): void => {
    if (!window.isOn() || table.isDragging() || returnTo !== undefined) return;
    const heights = table.views().map((view) => [view.row(), boxOf(view.element).height] as const);
    returnTo = window.follow(new Map(heights), sightOf(table));
  };

  afterRenderEffect(() => {
    window.drawn();
    untracked(() => {
      const row = table.views().find((view) => view.index() === returnTo)?.element;
      if (row) table.scroller().scrollTop += boxOf(row).top - boxOf(table.scroller()).top;
      returnTo = undefined;
      follow();
    });
  });

  const listen = (): void => {
    const scroller = table.scroller();
    // Scroll events do not bubble, and do not leave a shadow root.
    const roots = [scroller, scroller.ownerDocument];
    const sizes = typeof ResizeObserver === 'undefined' ? undefined : new ResizeObserver(follow);
    sizes?.observe(table.body());
    addEventListener('resize', follow);
    for (const root of roots) root.addEventListener('scroll', follow, true);
    destroyRef.onDestroy(() => {
      sizes?.disconnect();
      removeEventListener('resize', follow);
      for (const root of roots) root.removeEventListener('scroll', follow, true);
    });
  };
  afterNextRender(() => zone.runOutsideAngular(listen));
}

/** An app may let the scroller grow, and then the browser's window decides. */
function sightOf(table: Scrolled): Sight {
  const start = boxOf(table.body()).top;
  const { top, bottom, width } = boxOf(table.scroller());
  return bottom - top > innerHeight
    ? { top: -start, bottom: innerHeight - start, width }
    : { top: top - start, bottom: bottom - start, width };
}

function boxOf(element: Element): DOMRect {
  return element.getBoundingClientRect();
}
