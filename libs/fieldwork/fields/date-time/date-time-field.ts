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
} from '@angular/core';
import { FwFrame, FwInput } from 'ngx-fieldwork';
import {
  addWords,
  CalendarButton,
  clockTime,
  DATE_TIME_WORDS,
  DATE_WORDS,
  DateCodec,
  dayOf,
  hasMovedOn,
  isReplayed,
  longDate,
  nodeOf,
  preventDefault,
  shownZone,
  type CellReading,
} from 'ngx-fieldwork/internal';
import type { Held, ValueAs } from '../date/value-as';
import { MomentCodec, type Entry, type Moment } from './moments';
import { zoneName, zoneNamed } from './zone-names';
import { FwStandardField } from '../standard-field';
import { writeBox } from '../write-box';

const BLANK: Entry = { date: '', time: '' };
/** The box that each rule's error is about. */
const FAULTS: Record<string, 'date' | 'time'> = {
  minDate: 'date',
  maxDate: 'date',
  minAge: 'date',
  minTime: 'time',
  maxTime: 'time',
};

/**
 * A date and a time on the clocks of `timeZone`. The value is an ISO instant in UTC, or `''`. A time
 * that the clocks skip is refused, and for one that they repeat the person chooses which is meant.
 *
 * @example
 * <fw-date-time-field label="Starts" timeZone="Europe/Oslo" [formControl]="starts" />
 */
@Component({
  selector: 'fw-date-time-field',
  imports: [CalendarButton, FwFrame, FwInput],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './date-time-field.html',
})
export class FwDateTimeField<K extends ValueAs = ValueAs> extends FwStandardField<Held<K>> {
  /** An IANA name, such as `Europe/Oslo`. The default is the device's zone, and any other is shown. */
  readonly timeZone = input<string | null>();
  /** With `date`, the control holds a `Date` or null. */
  readonly valueAs = input<K>();
  /** Shows the value, and keeps it in the form, but prevents edits. */
  readonly readonly = input(false, { transform: booleanAttribute });

  readonly #host: HTMLElement = inject(ElementRef).nativeElement;
  readonly #zone = computed(() => zoneNamed(this.timeZone()));
  readonly #codec = computed(
    () => new MomentCodec(new DateCodec(this.locale()), this.#zone().zone),
  );
  /** The boxes as they were last read or written. */
  #entry = BLANK;
  /** The model's last value. It is sent as it came for as long as the boxes mean it. */
  #loaded: Held<K> | null = null;

  /** @internal */
  protected readonly isReplayed = isReplayed;
  /** @internal */
  protected readonly hasMovedOn = hasMovedOn;
  /** @internal */
  protected readonly moment = signal<Moment>({ value: null });

  /** @internal */
  protected readonly formatHint = computed(() =>
    this.#codec().days.pattern((part) => this.text(`ui.${part}`)),
  );
  /**
   * For a table's header.
   * @internal
   */
  readonly fwFormat: () => string = this.formatHint;

  /** @internal */
  protected readonly zoneText = computed(() => {
    const { zone, isNotable } = this.#zone();
    if (!isNotable) return '';
    const name = zoneName(zone, this.locale(), 'longGeneric', this.moment().value ?? Date.now());
    return this.text('ui.timeZone', { name });
  });

  constructor() {
    super();
    addWords(DATE_WORDS);
    addWords(DATE_TIME_WORDS);
    effect(() => {
      this.#codec();
      untracked(() => this.#tidy());
    });
    effect(() => {
      const node = nodeOf(this.control());
      if (node) shownZone(node).set(this.#zone().zone);
    });
  }

  override writeValue(value: Held<K> | null | undefined): void {
    super.writeValue(value);
    this.#loaded = value ?? null;
    untracked(() => this.#showValue());
    // A native reset button restores these, and the server renders them.
    for (const part of ['date', 'time'] as const) this.#box(part).defaultValue = this.#entry[part];
  }

  /** @internal */
  protected override canShowValue(value: unknown): boolean {
    return value === '' || this.readonly() || !!this.#codec().format(value);
  }

  /** @internal */
  protected override fwText(value: unknown): string | undefined {
    const entry = this.#codec().format(value);
    const day = entry && this.#codec().days.parse(entry.date).value;
    if (!entry || !day) return undefined;
    const text = `${longDate(day, this.locale())}, ${clockTime(entry.time, this.locale())}`;
    return this.zoneText() ? `${text} (${this.zoneText()})` : text;
  }

  /** @internal */
  protected override restoreText(text: string): void {
    // The text may be that of another kind of field.
    const [date = '', time = ''] = text.split('\n');
    this.#show({ date, time });
    this.moment.set({ value: null, errors: {}, fault: this.moment().fault });
  }

  /** @internal */
  protected override readCell(cell: string): CellReading<Held<K>> {
    const text = cell.replace(/\s+/g, ' ').trim();
    const entry = this.#codec().split(text) ?? { date: text, time: '' };
    const { value, errors } = this.#codec().parse(entry);
    return { value: this.#held(value), errors, text: `${entry.date}\n${entry.time}` };
  }

  /** @internal */
  protected override settle(): void {
    this.spread();
    const [date, time] = [this.#box('date'), this.#box('time')];
    // A half-filled time sends no event. Unreadable text gets another look, in what may be a new zone.
    const hasChanged = date.value !== this.#entry.date || time.value !== this.#entry.time;
    if (hasChanged || time.validity.badInput || this.moment().errors) this.read();
    this.#tidy();
  }

  /**
   * Commits the boxes.
   * @internal
   */
  protected read(second = this.#entry.second): void {
    const codec = this.#codec();
    const [date, time] = [this.#box('date').value, this.#box('time').value];
    this.#entry = { date, time, second };
    const moment = codec.parse(this.#entry, this.#box('time').validity.badInput);
    this.moment.set(moment);

    const loaded = codec.format(this.#loaded);
    const isAsLoaded =
      loaded && moment.value !== null && codec.parse(loaded).value === moment.value;
    const value = isAsLoaded ? this.#loaded : this.#held(moment.value);
    this.commit(value, moment.errors, `${date}\n${time}`);
  }

  /** @internal */
  protected editDate(event: Event): void {
    if (isReplayed(event)) return;
    const { inputType = '', data, isComposing } = event as InputEvent;
    const isPaste = inputType.startsWith('insertFrom') || (!isComposing && (data?.length ?? 0) > 1);
    if (!isPaste || !this.spread()) this.read();
  }

  /**
   * Shares out a date box that holds a time too. False if it holds none.
   * @internal
   */
  protected spread(): boolean {
    const { value } = this.#box('date');
    // What the field shows of a value from the model is not the person's to have entered.
    const isOwn = value === this.#entry.date && !this.moment().errors && !this.moment().value;
    const entry = !isOwn && this.#codec().split(value);
    if (!entry) return false;
    this.#show(entry);
    this.read();
    return true;
  }

  /** @internal */
  protected open(picker: HTMLInputElement): void {
    picker.value = this.#codec().days.parse(this.#box('date').value).value ?? '';
    try {
      picker.showPicker();
    } catch {
      // Browsers refuse in a frame from another origin. Typing still works.
      this.#box('date').focus();
    }
  }

  /** @internal */
  protected pick(day: string): void {
    this.#box('date').value = this.#codec().days.format(day) ?? day;
    this.read();
  }

  /** @internal */
  protected guard(event: Event): void {
    if (this.fwReadonly()) preventDefault(event);
  }

  /** @internal */
  protected limit(side: 'earliest' | 'latest'): string | undefined {
    const limit = nodeOf(this.control())?.constraint(side);
    return limit instanceof Date ? this.#zone().zone.wallAt(+limit).slice(0, 10) : dayOf(limit);
  }

  /**
   * The box that the first error is about, unless it is about both.
   * @internal
   */
  protected fault(): 'date' | 'time' | undefined {
    return this.moment().fault ?? FAULTS[nodeOf(this.control())?.errors()[0]?.key ?? ''];
  }

  /** @internal */
  protected isAtFault(part: 'date' | 'time'): boolean {
    return this.showsError() && (this.fault() ?? part) === part;
  }

  /** @internal */
  protected choiceText(instant: number, second: boolean): string {
    const name = zoneName(this.#zone().zone, this.locale(), 'shortOffset', instant);
    return this.text(second ? 'ui.secondTime' : 'ui.firstTime', { name });
  }

  #held(instant: number | null): Held<K> | null {
    const date = instant === null ? null : new Date(instant);
    // The `minDate` and `maxDate` of Signal Forms compare dates, and fail on anything else.
    const node = nodeOf(this.control());
    const holdsDate =
      this.valueAs() === 'date' ||
      [node?.constraint('earliest'), node?.constraint('latest')].some((one) => one instanceof Date);
    return (holdsDate ? date : (date?.toISOString() ?? '')) as Held<K> | null;
  }

  /** Shows the value in its usual form. What cannot be read stays as it was typed. */
  #tidy(): void {
    if (!this.moment().errors) this.#showValue();
  }

  #showValue(): void {
    const value = this.value();
    const entry = this.#codec().format(value);
    this.#show(entry ?? { date: String(value ?? ''), time: '' });
    if (!entry) this.moment.set({ value: null });
  }

  #show(entry: Entry): void {
    for (const part of ['date', 'time'] as const) writeBox(this.#box(part), entry[part]);
    // The browser may have dropped line breaks.
    this.#entry = { ...entry, date: this.#box('date').value };
    this.moment.set(this.#codec().parse(entry));
  }

  /** The boxes are written by hand: a binding would write each keystroke back. */
  #box(part: 'date' | 'time'): HTMLInputElement {
    return this.#host.querySelector(`[data-part=${part}]`) as HTMLInputElement;
  }
}
