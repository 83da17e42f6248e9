import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  ElementRef,
  inject,
  input,
  signal,
  untracked,
  ViewContainerRef,
} from '@angular/core';
import type { FormControl } from '@angular/forms';
import { FwFrame, FwInput } from 'ngx-fieldwork';
import { FwStandardField } from 'ngx-fieldwork/fields';
import {
  addWords,
  CALENDAR_WORDS,
  CalendarButton,
  countAsMissing,
  DATE_WORDS,
  DateCodec,
  dayOf,
  hasMovedOn,
  isEmpty,
  isReplayed,
  membersOf,
  nodeOf,
  rewriteInputs,
  type CellReading,
} from 'ngx-fieldwork/internal';
import { formatterFor } from './days';
import { openCalendar, type RangePreset } from './dialog';
import { readRange } from './read-range';
import { rangeIn, type DateRange } from './validators';

const ENDS = ['start', 'end'] as const;
type Texts = Record<(typeof ENDS)[number], string>;

/** Parts the two boxes' texts where they are kept as one. An input cannot hold it. */
const DIVIDER = '\n';

const isBlank = (value: unknown): boolean => ENDS.every((end) => isEmpty(membersOf(value)[end]));

/**
 * A first and a last day, in two boxes with one calendar. The value is `{ start, end }`. Emptied, it is
 * null, or has two empty texts if the control began with an object.
 *
 * @example
 * <fw-date-range-field label="Stay" [formControl]="stay" />
 */
@Component({
  selector: 'fw-date-range-field',
  imports: [CalendarButton, FwFrame, FwInput],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fieldset fwFrame fwInput [field]="this" [fwDescribedBy]="inputId() + '-format'">
      <ng-content select="[fwHint]" ngProjectAs="[fwHint]" />
      <div class="fw-hint fw-format" [id]="inputId() + '-format'">{{ fwFormat() }}</div>
      <div class="fw-box fw-date-range">
        @for (end of ends; track end) {
          <input
            #box
            class="fw-input"
            type="text"
            dir="auto"
            autocomplete="off"
            spellcheck="false"
            [attr.aria-label]="text($first ? 'ui.calendarFrom' : 'ui.calendarTo')"
            [attr.placeholder]="text($first ? 'ui.calendarFrom' : 'ui.calendarTo')"
            [attr.aria-required]="isRequired() || null"
            [attr.aria-invalid]="showsError() || null"
            [readOnly]="fwReadonly()"
            [value]="texts()[end]"
            (input)="type(end, box.value, $event)"
          />
          @if ($first) {
            <span aria-hidden="true">–</span>
          }
        }
        <button
          fwCalendar
          aria-haspopup="dialog"
          [disabled]="isDisabled() || fwReadonly()"
          [attr.aria-label]="text('ui.openPicker')"
          (click)="open($event)"
        ></button>
      </div>
    </fieldset>
    <span hidden data-unused><ng-content /></span>
  `,
})
export class FwDateRangeField extends FwStandardField<DateRange, FormControl<DateRange | null>> {
  /** Ranges that the calendar offers as buttons, such as "Last 7 days". */
  readonly presets = input<readonly RangePreset[]>([]);
  /** Shows the value, and keeps it in the form, but prevents edits. */
  readonly readonly = input(false, { transform: booleanAttribute });

  readonly #host: HTMLElement = inject(ElementRef).nativeElement;
  readonly #container = inject(ViewContainerRef);
  readonly #codec = computed(() => new DateCodec(this.locale()));
  /** What the person has typed, until that is tidied. */
  readonly #typed = signal<Texts | undefined>(undefined);
  #empty?: DateRange | null;

  /** @internal */
  protected readonly ends = ENDS;
  /** @internal */
  protected readonly texts = computed((): Texts => {
    const textOf = (end: string): string =>
      this.#codec().format(dayOf(membersOf(this.value())[end])) ?? '';
    return this.#typed() ?? { start: textOf('start'), end: textOf('end') };
  });
  /**
   * A table's header shows it too.
   * @internal
   */
  readonly fwFormat: () => string = computed(() =>
    this.#codec().pattern((part) => this.text(`ui.${part}`)),
  );

  constructor() {
    super();
    addWords(DATE_WORDS);
    addWords(CALENDAR_WORDS);
    effect((onCleanup) => {
      const node = nodeOf(this.control());
      if (node) onCleanup(untracked(() => countAsMissing(node, isBlank)));
    });
  }

  /** @internal */
  override writeValue(value: DateRange | null | undefined): void {
    if (this.#empty === undefined) this.#empty = value ? { start: '', end: '' } : null;
    super.writeValue(value);
    untracked(() => {
      this.#typed.set(undefined);
      this.#rewrite();
    });
  }

  /** @internal */
  protected type(end: keyof Texts, text: string, event: Event): void {
    if (isReplayed(event)) return;
    // Only for what comes whole: half of a typed range may be another range.
    const isWhole = /Paste|Drop/.test((event as InputEvent).inputType ?? 'Paste');
    const range = isWhole && readRange(text, this.#codec());
    if (range) this.#take(range);
    else this.#read({ ...this.texts(), [end]: text });
  }

  /** @internal */
  protected open(click: MouseEvent): void {
    if (hasMovedOn(click) || this.#host.querySelector('dialog')) return;
    openCalendar(this.#container, {
      button: this.#host.querySelector('[aria-haspopup]') as HTMLElement,
      label: this.label(),
      locale: this.locale(),
      text: (key, payload) => this.text(key as 'ui.calendarEnd', payload as never),
      node: nodeOf(this.control()),
      chosen: rangeIn(this.value()),
      presets: this.presets(),
      pick: (range) => (this.#take(range), this.focus()),
    });
  }

  /** @internal */
  protected override settle(): void {
    const typed = this.#typed();
    if (!typed) return;
    const range = typed.end.trim() ? undefined : readRange(typed.start, this.#codec());
    if (range) this.#take(range);
    else if (!this.#meaningOf(typed).errors) this.#typed.set(undefined);
  }

  /** @internal */
  protected override restoreText(text: string): void {
    const [start = '', end = ''] = text.split(DIVIDER);
    this.#typed.set({ start, end });
  }

  /** @internal */
  protected override readCell(text: string): CellReading<DateRange> {
    const range = readRange(text, this.#codec());
    const [start, end] = range ? [range.start, range.end] : [text.replace(/\s+/g, ' '), ''];
    return { ...this.#meaningOf({ start, end }), text };
  }

  /** @internal */
  protected override canShowValue(value: unknown): boolean {
    const canShow = (day: unknown): boolean => isEmpty(day) || !!this.#codec().format(dayOf(day));
    return (
      value === '' ||
      (typeof value === 'object' && ENDS.every((end) => canShow(membersOf(value)[end])))
    );
  }

  /** @internal */
  protected override fwText(value: unknown): string {
    const formatter = formatterFor(this.locale(), { dateStyle: 'long' });
    const [start, end] = ENDS.map((one) => dayOf(membersOf(value)[one])).map(
      (day) => day && new Date(day),
    );
    if (start && end && start <= end) return formatter.formatRange(start, end);
    return start || end
      ? [start, end]
          .map((day) => (day ? formatter.format(day) : ''))
          .join(' – ')
          .trim()
      : '';
  }

  #take(range: DateRange): void {
    const [start, end] = ENDS.map((one) => this.#codec().format(range[one]) ?? '') as [
      string,
      string,
    ];
    this.#read({ start, end });
    this.#rewrite();
  }

  #rewrite(): void {
    rewriteInputs(
      this.#host,
      ENDS.map((end) => this.texts()[end]),
    );
  }

  #read(texts: Texts): void {
    this.#typed.set(texts);
    const { value, errors } = this.#meaningOf(texts);
    this.commit(value, errors, texts.start + DIVIDER + texts.end);
  }

  #meaningOf(texts: Texts): Omit<CellReading<DateRange>, 'text'> {
    const [first, last] = ENDS.map((end) => this.#codec().parse(texts[end]));
    const [start, end] = [first?.value ?? '', last?.value ?? ''];
    const order =
      start && end
        ? start > end
          ? { fwRangeOrder: true }
          : undefined
        : start || end
          ? { fwRangeHalf: true }
          : undefined;
    const errors = first?.errors ?? last?.errors ?? order;
    return { value: errors || !start ? (this.#empty ?? null) : { start, end }, errors };
  }
}
