import { afterEveryRender, DestroyRef, inject } from '@angular/core';

/** What shows a number or a date, which reads as another if it is cut. */
const FIGURES = 'fw-number-field .fw-input, fw-date-field .fw-input, .fw-column[role=cell]';
/** A column grows to so many pixels at most. */
const WIDEST = 400;
/** A column of text gives way down to so many pixels. */
const NARROWEST = 112;

/**
 * Widens a table's columns until no number in them is cut. Each row is a grid of its own, so CSS
 * cannot size a column by its content. The theme reads what this sets on the table. Call it in an
 * injection context.
 */
export function fitColumns(table: () => HTMLElement): void {
  /** The least width of each column. It never shrinks, so that scrolling moves no column back. */
  const needs: number[] = [];
  let measured: string | undefined;
  let frame = 0;
  let sizes: ResizeObserver | undefined;

  const fit = (): void => {
    frame = 0;
    const figures = markFigures(table());
    // Measuring forces a layout, and most renders change no figure.
    const texts = figures.map(textOf).join('\n');
    if (texts === measured) return;
    const isNewWidth = measured === undefined;
    measured = texts;
    if (noteNeeds(figures, needs) || isNewWidth) layOut(table(), figures, needs);
  };
  const fitSoon = (): void => void (frame ||= requestAnimationFrame(fit));

  afterEveryRender(() => {
    if (typeof ResizeObserver === 'undefined') return;
    fitSoon();
    if (sizes) return;
    let width: number | undefined;
    sizes = new ResizeObserver(([entry]) => {
      if (entry?.contentRect.width === width) return;
      width = entry?.contentRect.width;
      measured = undefined;
      fitSoon();
    });
    sizes.observe(table());
    // A field rewrites its text by hand, as when it is left, and that needs no render.
    for (const type of ['input', 'focusout']) table().addEventListener(type, fitSoon);
  });
  inject(DestroyRef).onDestroy(() => {
    sizes?.disconnect();
    if (frame) cancelAnimationFrame(frame);
  });
}

function textOf(figure: HTMLElement): string {
  return figure instanceof HTMLInputElement ? figure.value : (figure.textContent ?? '').trim();
}

/** Finds the numbers and dates, and marks them so that the theme keeps each on one line. */
function markFigures(table: HTMLElement): HTMLElement[] {
  return [...table.querySelectorAll<HTMLElement>(FIGURES)].filter((element) =>
    element.toggleAttribute('data-fw-figure', showsFigure(element)),
  );
}

/** A sentence that was pasted among the numbers is worth no wider column. */
function showsFigure(element: HTMLElement): boolean {
  const text = textOf(element);
  return text.length <= 32 && /\p{Nd}/u.test(text);
}

/** Raises the needs of the columns in which a figure is cut. Returns true if there was one. */
function noteNeeds(figures: readonly HTMLElement[], needs: number[]): boolean {
  let hasGrown = false;
  for (const figure of figures) {
    const cell = figure.closest<HTMLElement>('[role=cell]');
    const cut = figure.scrollWidth - figure.clientWidth;
    if (!cell || cut <= 0) continue;
    const column = Number(cell.getAttribute('aria-colindex')) - 2;
    const need = Math.min(cell.offsetWidth + cut + 2, WIDEST);
    hasGrown ||= need > (needs[column] ?? 0);
    needs[column] = Math.max(need, needs[column] ?? 0);
  }
  return hasGrown;
}

/**
 * Starts from the app's own widths, and widens the columns that need it. If the rows are then too
 * wide, their buttons move under the cells. If that is not enough, the table scrolls sideways.
 */
function layOut(table: HTMLElement, figures: readonly HTMLElement[], needs: number[]): void {
  const overflows = (): boolean => table.scrollWidth > table.clientWidth;
  const { scrollLeft, scrollTop } = table;
  table.style.removeProperty('--_fitted');
  table.dataset['fit'] = 'whole';
  noteNeeds(figures, needs);

  const headers = [...table.querySelectorAll<HTMLElement>(':scope > .fw-table-head > * > *')];
  const widths = headers.slice(1, -1).map(({ offsetWidth }) => offsetWidth);
  const withFigures = new Set(figures.map((one) => one.closest('[role=cell]')?.ariaColIndex));
  if (widths.some((width, at) => width < (needs[at] ?? 0))) {
    const tracks = widths.map((width, at) => {
      const least = withFigures.has(`${at + 2}`) ? width : Math.min(width, NARROWEST);
      return `minmax(${Math.max(least, needs[at] ?? 0)}px, ${width}fr)`;
    });
    table.style.setProperty('--_fitted', tracks.join(' '));
  }
  if (overflows()) table.dataset['fit'] = 'stacked';
  if (overflows()) table.dataset['fit'] = 'scrolled';
  // The trials above may have made the content smaller for a moment.
  if (table.scrollLeft !== scrollLeft || table.scrollTop !== scrollTop)
    table.scrollTo(scrollLeft, scrollTop);
}
