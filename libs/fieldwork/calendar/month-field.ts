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
import { FwFrame, FwInput } from 'ngx-fieldwork';
import { FwStandardField } from 'ngx-fieldwork/fields';
import {
  addWords,
  CALENDAR_WORDS,
  comparable,
  dayOf,
  isPlausibleYear,
  isReplayed,
  monthIn,
  rewriteInputs,
  vocabularyOf,
  wordsIn,
  type CellReading,
} from 'ngx-fieldwork/internal';
import { formatDay } from './days';

/**
 * A month of a year, typed as `3/2031`, `2031-03` or "March 2031". With `autocomplete="cc-exp"` it
 * also takes `03/31`, as on a card. The value is `YYYY-MM`, or `''`.
 *
 * @example
 * <fw-month-field label="Expiry" autocomplete="cc-exp" [formControl]="expiry" />
 */
@Component({
  selector: 'fw-month-field',
  imports: [FwFrame, FwInput],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-frame [field]="this">
      <ng-content select="[fwHint]" ngProjectAs="[fwHint]" />
      <div class="fw-box">
        <ng-content select="[fwPrefix]" />
        <input
          #box
          fwInput
          type="text"
          spellcheck="false"
          dir="auto"
          [fwDescribedBy]="inputId() + '-format'"
          [attr.autocomplete]="autocomplete() ?? 'off'"
          [readOnly]="fwReadonly()"
          [value]="shown()"
          (input)="type(box.value, $event)"
        />
        <ng-content select="[fwSuffix]" />
        <span class="fw-affix fw-format" [id]="inputId() + '-format'">{{ fwFormat() }}</span>
      </div>
    </fw-frame>
    <span hidden data-unused><ng-content /></span>
  `,
})
export class FwMonthField extends FwStandardField<string> {
  /** What the browser may fill in. With `cc-exp`, the year may have two digits. */
  readonly autocomplete = input<string>();
  /** Shows the value, and keeps it in the form, but prevents edits. */
  readonly readonly = input(false, { transform: booleanAttribute });

  readonly #host: HTMLElement = inject(ElementRef).nativeElement;
  /** What the person has typed, until that is tidied. */
  readonly #typed = signal<string | undefined>(undefined);
  readonly #vocabulary = computed(() => vocabularyOf(this.locale()));
  readonly #isCard = computed(() => /\bcc-exp$/.test(this.autocomplete() ?? ''));

  /** @internal */
  protected readonly shown = computed(() => {
    const [year = '', month] = monthOf(this.value())?.split('-') ?? [];
    return (
      this.#typed() ??
      (month ? `${month}/${this.#isCard() && year.startsWith('20') ? year.slice(2) : year}` : '')
    );
  });
  /**
   * A table's header shows it too.
   * @internal
   */
  readonly fwFormat: () => string = computed(
    () =>
      `${this.text('ui.month')}/${this.#isCard() ? this.text('ui.year').replace(/^(.)\1{3}$/, '$1$1') : this.text('ui.year')}`,
  );

  constructor() {
    super();
    addWords(CALENDAR_WORDS);
  }

  /** @internal */
  override writeValue(value: string | null | undefined): void {
    super.writeValue(value);
    untracked(() => {
      this.#typed.set(undefined);
      rewriteInputs(this.#host, [this.shown()]);
    });
  }

  /** @internal */
  protected type(text: string, event: Event): void {
    if (isReplayed(event)) return;
    this.#typed.set(text);
    const { value, errors } = this.readCell(text);
    this.commit(value, errors, text);
  }

  /** @internal */
  protected override settle(): void {
    if (!this.readCell(this.#typed() ?? '').errors) this.#typed.set(undefined);
  }

  /** @internal */
  protected override restoreText(text: string): void {
    this.#typed.set(text);
  }

  /** @internal */
  protected override readCell(text: string): CellReading<string> {
    if (!text.trim()) return { value: '' };
    const value = text.length > 100 ? undefined : this.#parse(comparable(text));
    return value
      ? { value }
      : { value: '', errors: { fwMonth: { text: this.#isCard() ? '03/31' : '03/2031' } }, text };
  }

  /** @internal */
  protected override canShowValue(value: unknown): boolean {
    return value === '' || !!monthOf(value);
  }

  /** @internal */
  protected override fwText(value: unknown): string | undefined {
    const month = monthOf(value);
    return month && formatDay(`${month}-01`, this.locale(), { month: 'long', year: 'numeric' });
  }

  #parse(text: string): string | undefined {
    if (/[^\p{L}\p{M}\d\s.,/'-]/u.test(text)) return undefined;
    let numbers: string[] = text.match(/\d+/g) ?? [];
    if (wordsIn(text).length) {
      const named = monthIn(text, this.#vocabulary()).month;
      if (named !== undefined) numbers = named ? [`${named}`, ...numbers] : [];
    } else if (numbers.length === 1) {
      // A phone's number pad may have no slash.
      const together = this.#isCard() ? /^(\d\d)(\d\d|20\d\d)$/ : /^(\d\d)((?:19|2\d)\d\d)$/;
      numbers = together.exec(numbers[0] as string)?.slice(1) ?? [];
    }
    if (numbers.length !== 2) return undefined;
    const [month = '', typedYear = ''] = numbers[0]?.length === 4 ? numbers.reverse() : numbers;
    const year = this.#isCard() && typedYear.length === 2 ? `20${typedYear}` : typedYear;
    if (!isPlausibleYear(+year, this.locale())) return undefined;
    return monthOf(`${year}-${month.padStart(2, '0')}`);
  }
}

/** The month of a record's value, which may also be a day or a moment. */
export function monthOf(value: unknown): string | undefined {
  const isMonth = typeof value === 'string' && /^[1-9]\d{3}-(0[1-9]|1[0-2])$/.test(value);
  return isMonth ? value : dayOf(value)?.slice(0, 7);
}
