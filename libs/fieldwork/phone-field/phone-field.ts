import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  input,
  signal,
  untracked,
} from '@angular/core';
import type { CountryCode } from 'libphonenumber-js/core';
import { FwFrame, FwInput } from 'ngx-fieldwork';
import type { FieldType } from 'ngx-fieldwork/dynamic';
import { FwStandardField } from 'ngx-fieldwork/fields';
import {
  addWords,
  isReplayed,
  PHONE_WORDS,
  rewriteInputs,
  type CellReading,
} from 'ngx-fieldwork/internal';
import { allCountries, codeOf, internationalOf, readNumber, showNumber } from './read-number';

/** Parts the country from the text where they are kept as one. An input cannot hold it. */
const DIVIDER = '\n';
const COUNTED = /[\d+]/;

/**
 * A phone number, with a choice of country. The value is E.164, such as `+4930123456`, or `''`. A
 * number that starts with `+` or `00` picks its own country. It needs the `libphonenumber-js` package.
 *
 * @example
 * <fw-phone-field label="Mobile" country="DE" [formControl]="mobile" />
 */
@Component({
  selector: 'fw-phone-field',
  imports: [FwFrame, FwInput],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-frame [field]="this">
      <ng-content select="[fwHint]" ngProjectAs="[fwHint]" />
      <div class="fw-box fw-phone">
        <ng-content select="[fwPrefix]" />
        @let country = shownCountry();
        <span class="fw-phone-country">
          <bdi aria-hidden="true">{{ country ? country + ' +' + codeOf(country) : '+' }}</bdi>
          <select
            #select
            autocomplete="off"
            [attr.aria-label]="text('ui.phoneCountry')"
            [disabled]="isDisabled() || fwReadonly()"
            (change)="choose(select.value, $event)"
          >
            @if (!country) {
              <option value="" selected></option>
            }
            @for (one of choices(); track one.country) {
              <option
                [value]="one.country"
                [selected]="one.country === country"
                [attr.selected]="one.country === country ? '' : null"
                [textContent]="one.name"
              ></option>
            }
          </select>
        </span>
        <input
          #box
          fwInput
          type="tel"
          dir="ltr"
          [attr.autocomplete]="autocomplete()"
          [readOnly]="fwReadonly()"
          [value]="shownText()"
          (input)="type(box, $event)"
          (compositionend)="type(box, $event)"
        />
        <ng-content select="[fwSuffix]" />
      </div>
    </fw-frame>
    <span hidden data-unused><ng-content /></span>
  `,
})
export class FwPhoneField extends FwStandardField<string> {
  /** The country that is chosen at first. The default is that of the locale. */
  readonly country = input<CountryCode>();
  /** What the browser may fill in. */
  readonly autocomplete = input('tel');
  /** Shows the value, and keeps it in the form, but prevents edits. */
  readonly readonly = input(false, { transform: booleanAttribute });

  readonly #host: HTMLElement = inject(ElementRef).nativeElement;
  /** What the person has typed and chosen. Undefined while the field shows a value from the model. */
  readonly #typed = signal<{ grouped: string; country?: CountryCode } | undefined>(undefined);
  readonly #home = computed(() => {
    const wanted = this.country() ?? new Intl.Locale(this.locale()).maximize().region;
    return allCountries().find((one) => one === wanted?.toUpperCase());
  });
  readonly #shown = computed(
    () => this.#typed() ?? showNumber(`${this.value() ?? ''}`, this.#home()),
  );

  /** @internal */
  protected readonly codeOf = codeOf;
  /** @internal */
  protected readonly shownText = computed(() => this.#shown().grouped);
  /** @internal */
  protected readonly shownCountry = computed(() => this.#shown().country);
  /** @internal */
  protected readonly choices = computed(() => {
    const names = new Intl.DisplayNames(this.locale(), { type: 'region' });
    const { compare } = new Intl.Collator(this.locale());
    return allCountries()
      .map((country) => ({ country, name: `${names.of(country)} (+${codeOf(country)})` }))
      .sort((a, b) => compare(a.name, b.name));
  });

  constructor() {
    super();
    addWords(PHONE_WORDS);
  }

  /** @internal */
  override writeValue(value: string | null | undefined): void {
    super.writeValue(value);
    untracked(() => {
      this.#typed.set(undefined);
      rewriteInputs(this.#host, [this.shownText()]);
    });
  }

  /** Moves focus to the number, and not to the country before it. */
  override focus(options?: FocusOptions): void {
    this.#host.querySelector('input')?.focus(options);
  }

  /** @internal */
  protected type(box: HTMLInputElement, event: Event): void {
    if (isReplayed(event)) return;
    const { inputType = '', isComposing } = event as InputEvent;
    const typed = box.value;
    const { grouped, country } = readNumber(typed, this.shownCountry());
    // Putting back the bracket that was just deleted would trap the caret behind it.
    const isTidied = grouped !== typed && !isComposing && !inputType.startsWith('delete');
    if (isTidied) {
      // The caret stays before the same digit. Counted from the end, as `00` may have become `+`.
      const digitsAfter = [...typed.slice(box.selectionEnd ?? typed.length)].filter((one) =>
        COUNTED.test(one),
      ).length;
      const digits = [...grouped].flatMap((one, at) => (COUNTED.test(one) ? at : []));
      const caret = digitsAfter ? (digits.at(-digitsAfter - 1) ?? -1) + 1 : grouped.length;
      box.value = grouped;
      if (box.matches(':focus')) box.setSelectionRange(caret, caret);
    }
    this.#enter(box.value, country);
  }

  /** @internal */
  protected choose(chosen: string, event: Event): void {
    if (isReplayed(event)) return;
    const [text, old] = [this.shownText(), this.shownCountry()];
    const country = allCountries().find((one) => one === chosen);
    // A prefix in the text would overrule the choice.
    this.#enter(
      old ? text.replace(new RegExp(`^\\s*(\\+|00)\\s*${codeOf(old)}\\s*`), '') : text,
      country,
    );
  }

  /** @internal */
  protected override restoreText(text: string): void {
    const [grouped = '', named] = text.split(DIVIDER);
    this.#typed.set({
      grouped,
      country: allCountries().find((one) => one === named) ?? this.#home(),
    });
  }

  /** @internal */
  protected override readCell(cell: string): CellReading<string> {
    const text = cell.replace(/\s+/g, ' ').trim();
    const { value = '' } = readNumber(text, this.#home());
    return value || !text ? { value } : { value, errors: { phone: true }, text };
  }

  /** @internal */
  protected override canShowValue(value: unknown): boolean {
    return typeof value !== 'object';
  }

  /** @internal */
  protected override fwText(value: unknown): string | undefined {
    return internationalOf(`${value}`);
  }

  #enter(grouped: string, country: CountryCode | undefined): void {
    this.#typed.set({ grouped, country });
    const { value = '' } = readNumber(grouped, country);
    this.commit(
      value,
      value || !grouped.trim() ? null : { phone: true },
      grouped + DIVIDER + (country ?? ''),
    );
  }
}

/**
 * `fw-phone-field`, for forms from data. Props: `country`, `readonly`.
 *
 * @example
 * const registry = { types: { phone: phoneFieldType } };
 */
export const phoneFieldType: FieldType<string, 'fixed'> = {
  component: FwPhoneField,
  empty: () => '',
  holds: (value) => typeof value === 'string',
  props: {
    country: (value) => allCountries().some((one) => one === value),
    readonly: (value) => typeof value === 'boolean',
  },
};
