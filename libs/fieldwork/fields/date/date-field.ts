import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { FwFrame, FwInput } from 'ngx-fieldwork';
import {
  addWords,
  CalendarButton,
  DATE_WORDS,
  DateCodec,
  dayOf,
  DayPicker,
  hasMovedOn,
  isUtcDay,
  longDate,
  nodeOf,
  type Notes,
} from 'ngx-fieldwork/internal';
import { TextEntry, type Reading } from '../text-entry';
import type { Held, ValueAs } from './value-as';

/**
 * A day, typed in the locale's order, as ISO or with the month's name, or picked from the
 * browser's calendar within the validators' limits. The value is `YYYY-MM-DD`, or `''`.
 *
 * @example
 * <fw-date-field label="Date of birth" autocomplete="bday" [formControl]="born" />
 */
@Component({
  selector: 'fw-date-field',
  imports: [CalendarButton, FwFrame, FwInput],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-frame [field]="this">
      <ng-content select="[fwHint]" ngProjectAs="[fwHint]" />
      <div class="fw-box">
        <ng-content select="[fwPrefix]" />
        <input
          fwInput
          type="text"
          spellcheck="false"
          dir="auto"
          [fwDescribedBy]="inputId() + '-format'"
          [attr.name]="inputName()"
          [attr.autocomplete]="autocomplete() ?? 'off'"
          [attr.placeholder]="placeholder()"
          [attr.readonly]="fwReadonly() ? '' : null"
          (input)="take($event)"
        />
        <ng-content select="[fwSuffix]" />
        <span class="fw-affix fw-format" [id]="inputId() + '-format'">{{ formatHint() }}</span>
        <button
          fwCalendar
          [disabled]="isDisabled() || fwReadonly()"
          [attr.aria-label]="text('ui.openPicker')"
          [attr.aria-haspopup]="ownPicker ? 'dialog' : null"
          (click)="hasMovedOn($event) || open(picker)"
        ></button>
        <input
          #picker
          type="date"
          class="fw-hidden fw-picker"
          tabindex="-1"
          aria-hidden="true"
          [disabled]="isDisabled()"
          [attr.min]="limits().earliest"
          [attr.max]="limits().latest"
          (change)="pick(picker)"
        />
      </div>
    </fw-frame>
    <span hidden data-unused><ng-content /></span>
  `,
})
export class FwDateField<K extends ValueAs = ValueAs> extends TextEntry<Held<K>> {
  /** With `date`, the control holds null or a `Date` at midnight: local, or UTC if it came so. */
  readonly valueAs = input<K>();

  #cameInUtc = false;
  readonly #codec = computed(() => new DateCodec(this.locale()));

  /** @internal */
  protected readonly hasMovedOn = hasMovedOn;
  /** @internal */
  protected readonly ownPicker: DayPicker | null = inject(DayPicker, {
    self: true,
    optional: true,
  });
  protected readonly formatHint = computed(() =>
    this.#codec().pattern((part) => this.text(`ui.${part}`)),
  );
  /**
   * For a table's header.
   * @internal
   */
  readonly fwFormat: () => string = this.formatHint;

  constructor() {
    super();
    addWords(DATE_WORDS);
    this.tidyWith(this.#codec);
  }

  override writeValue(value: Held<K> | null | undefined): void {
    if (value instanceof Date) this.#cameInUtc = isUtcDay(value) && !!value.getTimezoneOffset();
    super.writeValue(value);
  }

  protected limits(): Pick<Notes, 'earliest' | 'latest'> {
    const [earliest, latest] = this.#limits().map(dayOf);
    return { earliest, latest };
  }

  protected open(picker: HTMLInputElement): void {
    if (this.ownPicker) {
      return this.ownPicker.open({
        button: picker.previousElementSibling as HTMLElement,
        label: this.label(),
        locale: this.locale(),
        text: (key, payload) => this.text(key as 'ui.calendarEnd', payload as never),
        node: nodeOf(this.control()),
        day: dayOf(this.value()),
        pick: (day) => (this.enter(day as Held<K>), this.box.focus()),
      });
    }
    picker.value = dayOf(this.value()) ?? '';
    try {
      picker.showPicker();
    } catch {
      // Browsers refuse in a frame from another origin. Typing still works.
      this.box.focus();
    }
  }

  protected pick(picker: HTMLInputElement): void {
    // Focus stays: Chromium reports each step through the calendar, and would close it.
    this.enter(picker.value as Held<K>);
  }

  protected parse(text: string): Reading<Held<K>> {
    const reading = this.#codec().parse(text);
    // The `minDate` and `maxDate` of Signal Forms compare dates, and fail on anything else.
    const limit = this.#limits().find((one) => one instanceof Date);
    if (!limit && this.valueAs() !== 'date') return reading as Reading<Held<K>>;
    const inUtc = limit ? isUtcDay(limit) : this.#cameInUtc;
    const date = reading.value && new Date(`${reading.value}T00:00${inUtc ? 'Z' : ''}`);
    return { ...reading, value: (date || null) as Held<K> | null };
  }

  protected format(value: Held<K>): string {
    return this.textFor(value) ?? `${value}`;
  }

  /** @internal */
  protected override textFor(value: unknown): string | undefined {
    return this.#codec().format(dayOf(value));
  }

  /** @internal */
  protected override fwText(value: unknown): string | undefined {
    const day = dayOf(value);
    return day && longDate(day, this.locale());
  }

  #limits(): (string | Date | undefined)[] {
    const node = nodeOf(this.control());
    return [node?.constraint('earliest'), node?.constraint('latest')];
  }
}
