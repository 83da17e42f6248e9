import { computed, signal, type Signal } from '@angular/core';
import type { FieldOption } from 'ngx-fieldwork/fields';
import { isEmpty, sameOption, type OptionKey } from 'ngx-fieldwork/internal';

interface Settings<T> {
  options(): readonly FieldOption<T>[] | null | undefined;
  multiple(): boolean;
  optionKey(): OptionKey<T> | undefined;
  optionLabel(): ((value: NonNullable<T>) => string) | undefined;
}

/** A combobox's value, as options with labels. */
export class Choice<T> {
  /** The options that were picked, as a search's results do not last. */
  private readonly picked = signal<readonly FieldOption<T>[]>([]);

  readonly options: Signal<readonly FieldOption<T>[]> = computed(() => {
    const { settings } = this;
    const known = [...(settings.options() ?? []), ...this.picked()];
    const value = this.value();
    const isNone = isEmpty(value) && !known.some((option) => option.value === value);
    const values = (settings.multiple() ? value || [] : isNone ? [] : [value]) as NonNullable<T>[];
    return values.map((one) => ({
      value: one,
      label:
        known.find((option) => this.isSame(option.value, one))?.label ??
        settings.optionLabel()?.(one) ??
        (typeof one === 'object' ? '' : `${one}`),
    }));
  });

  constructor(
    private readonly settings: Settings<T>,
    private readonly value: () => unknown,
  ) {}

  remember(option: FieldOption<T>): void {
    this.picked.update((picked) => [option, ...picked]);
  }

  has({ value }: FieldOption<T>): boolean {
    return this.options().some((option) => this.isSame(option.value, value));
  }

  /** The values, with this option put in or taken out. */
  toggled(option: FieldOption<T>): T[] {
    const values = this.options().map(({ value }) => value);
    const others = values.filter((value) => !this.isSame(value, option.value));
    return others.length < values.length ? others : [...values, option.value];
  }

  private isSame(a: T, b: T): boolean {
    return sameOption(a, b, this.settings.optionKey());
  }
}
