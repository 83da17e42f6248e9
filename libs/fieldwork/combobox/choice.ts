import { computed, signal, type Signal } from '@angular/core';
import type { FieldOption } from 'ngx-fieldwork/fields';
import { heldOptions, sameOption, type Held, type Naming } from 'ngx-fieldwork/internal';

/** A combobox's value, as options with labels. */
export class Choice<T> {
  /** The options that were picked, as a search's results do not last. */
  private readonly picked = signal<readonly FieldOption<T>[]>([]);

  private readonly held: Signal<readonly Held<T>[]>;

  readonly options: Signal<readonly FieldOption<T>[]> = computed(() => this.held());

  /**
   * The values that no option names.
   * @internal
   */
  readonly unnamed: Signal<readonly T[]>;

  constructor(
    offered: () => readonly FieldOption<T>[] | null | undefined,
    private readonly naming: Naming<T>,
    values: () => readonly T[],
  ) {
    const known = (): FieldOption<T>[] => [...(offered() ?? []), ...this.picked()];
    this.held = heldOptions(values, known, naming);
    const withoutLabels = heldOptions(values, known, { ...naming, labelOf: () => '' });
    this.unnamed = computed(() =>
      withoutLabels()
        .filter(({ label }) => !label)
        .map(({ value }) => value),
    );
  }

  remember(option: FieldOption<T>): void {
    this.picked.update((picked) => [option, ...picked]);
  }

  has({ value }: FieldOption<T>): boolean {
    return this.held().some((one) => this.shows(one, value));
  }

  /** The values, with this option put in or taken out. */
  toggled(option: FieldOption<T>): T[] {
    const others = this.held().filter((one) => !this.shows(one, option.value));
    return [...others, ...(this.has(option) ? [] : [option])].map(({ value }) => value);
  }

  private shows(held: Held<T>, value: T): boolean {
    const key = this.naming.optionKey();
    return [held, held.option ?? held].some((one) => sameOption(one.value, value, key));
  }
}
