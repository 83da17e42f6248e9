import {
  computed,
  linkedSignal,
  signal,
  untracked,
  type Signal,
  type WritableSignal,
} from '@angular/core';
import type { FieldOption } from 'ngx-fieldwork/fields';
import { labelsOf } from './matches';

const PAGE = 100;

/**
 * The part of a long list that is drawn, and the option in it that the arrow keys are on. More is
 * drawn as people go down.
 */
export class Listbox<T> {
  private readonly limit: WritableSignal<number>;

  readonly active: WritableSignal<number>;
  readonly drawn: Signal<readonly FieldOption<T>[]> = computed(() =>
    this.list().slice(0, Math.max(this.limit(), this.active() + PAGE / 10)),
  );

  /** How often the option at each index has been drawn anew. */
  readonly #redrawn = signal<Record<number, number>>({});
  /** What tells the drawn options' elements apart. */
  readonly drawnKeys: Signal<string[]> = computed(() =>
    this.drawn().map((_, index) => `${index} ${this.#redrawn()[index] ?? 0}`),
  );

  /** `hasGrown` says that the list has more results of the same search. */
  constructor(
    private readonly list: Signal<readonly FieldOption<T>[]>,
    hasGrown: () => boolean = () => false,
  ) {
    const labels = labelsOf(list);
    // A list that has only grown at its end is still the one that the person is in.
    const keptOr = (start: number): WritableSignal<number> =>
      linkedSignal<string[], number>({
        source: labels,
        computation: (_, old) => (old && untracked(hasGrown) ? old.value : start),
      });
    this.limit = keptOr(PAGE);
    this.active = keptOr(-1);
  }

  activeOption(): FieldOption<T> | undefined {
    return this.list()[this.active()];
  }

  /** Moves up or down, past disabled options. */
  move(steps: number): void {
    const list = this.list();
    const way = Math.sign(steps);
    let left = Math.abs(steps);
    // Up from no option goes nowhere, and neither end wraps around.
    for (let at = this.active() + way; left && list[at]; at += way) {
      if (list[at]?.disabled) continue;
      this.active.set(at);
      left--;
    }
  }

  scrolled({ scrollTop, scrollHeight, clientHeight }: Element): void {
    if (scrollHeight - scrollTop < clientHeight * 3) this.limit.set(this.drawn().length + PAGE);
  }

  reset(): void {
    this.active.set(-1);
    this.limit.set(PAGE);
  }

  /**
   * Gives the active option a new element at the next draw. When an element stops being selected,
   * Orca jumps to another that still is, and reads that.
   */
  redrawActive(): void {
    const index = this.active();
    this.#redrawn.update((all) => ({ ...all, [index]: (all[index] ?? 0) + 1 }));
  }
}
