import { computed, signal, type Signal } from '@angular/core';
import { same } from 'ngx-fieldwork/internal';

/** Up to this many rows, all are drawn. */
const FEW = 50;
/** How many are drawn before anything is measured, and on the server. */
const FIRST = 10;
/** Pixels drawn beyond each edge of what is in sight, once the list is scrolled. */
const MARGIN = 120;

/** A row to draw, under a gap of so many pixels that stands for those left out before it. */
export interface Drawn<R> {
  readonly row: R;
  readonly index: number;
  readonly gap: number;
}

/** What is in sight, in pixels from the top of the first row, and how wide the rows are. */
export interface Sight {
  readonly top: number;
  readonly bottom: number;
  readonly width: number;
}

/**
 * Chooses the rows of a long list that are drawn. The CDK's viewport draws one run of rows of one
 * height, where these differ in height, and some must stay wherever the list is scrolled to.
 */
export class RowWindow<R extends object> {
  readonly #range = signal({ first: 0, last: FIRST - 1 }, { equal: same });
  /** The height of a row that has never been drawn. */
  readonly #usual = signal(56);
  #heights = new WeakMap<R, number>();
  #width?: number;
  #topRow = 0;

  readonly isOn: Signal<boolean> = computed(() => !this.drawAll() && this.rows().length > FEW);

  /** Tab must find a row at each end, and on each side of one that is kept. */
  readonly drawn: Signal<readonly Drawn<R>[]> = computed(() => {
    const rows = this.rows();
    if (!this.isOn()) return rows.map((row, index) => ({ row, index, gap: 0 }));
    const { first, last } = this.#range();
    const kept = this.kept().flatMap((row) => {
      const at = rows.indexOf(row);
      return at < 0 ? [] : [at - 1, at, at + 1];
    });
    const others = new Set([0, rows.length - 1, ...kept]);

    const drawn: Drawn<R>[] = [];
    let gap = 0;
    rows.forEach((row, index) => {
      if ((index >= first && index <= last) || others.has(index)) {
        drawn.push({ row, index, gap });
        gap = 0;
      } else gap += this.#heightOf(row);
    });
    return drawn;
  });

  constructor(
    private readonly rows: () => readonly R[],
    private readonly kept: () => readonly R[],
    private readonly drawAll: () => boolean,
  ) {}

  /**
   * Takes the heights of the rows as drawn, and moves to what is in sight. A new width may change
   * every height, as when rows become cards. It then stays, and gives the row to scroll back to.
   */
  follow(heights: ReadonlyMap<R, number>, { top, bottom, width }: Sight): number | undefined {
    const middle = [...heights.values()].sort((a, b) => a - b)[heights.size >> 1];
    // The list is hidden.
    if (!middle) return undefined;
    const isNewLayout = width !== this.#width && middle !== this.#usual();
    this.#width = width;
    if (isNewLayout) {
      this.#heights = new WeakMap();
      this.#usual.set(middle);
    }
    for (const [row, height] of heights) this.#heights.set(row, height);
    if (isNewLayout && this.#topRow) return this.#topRow;

    this.#topRow = this.#indexAt(top);
    const margin = top > 0 ? MARGIN : 0;
    this.#range.set({ first: this.#indexAt(top - margin), last: this.#indexAt(bottom + margin) });
    return undefined;
  }

  #indexAt(offset: number): number {
    let end = 0;
    const index = this.rows().findIndex((row) => (end += this.#heightOf(row)) > offset);
    return index < 0 ? this.rows().length - 1 : index;
  }

  #heightOf(row: R): number {
    return this.#heights.get(row) ?? this.#usual();
  }
}
