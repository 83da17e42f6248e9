import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  InjectionToken,
  Injector,
  signal,
  ViewEncapsulation,
  type ViewContainerRef,
} from '@angular/core';
import { dayOf, localToday, NEXT_ID, type FormNode, type TextFor } from 'ngx-fieldwork/internal';
import {
  addDays,
  addMonths,
  FIRST_DAY,
  formatterFor,
  LAST_DAY,
  lengthOf,
  startOfWeek,
  weeksOf,
} from './days';
import { firstUnavailable, type DateRange } from './validators';

/**
 * A range that the calendar offers as a button.
 *
 * @example
 * const march: RangePreset = { label: 'March', start: '2031-03-01', end: '2031-03-31' };
 */
export interface RangePreset extends DateRange {
  readonly label: string;
}

/** What a field asks of its calendar. */
export interface CalendarRequest {
  /** The button that opens it. The dialog stands at that button's box. */
  readonly button: HTMLElement;
  readonly label: string;
  readonly locale: string;
  readonly text: TextFor;
  /** Its validators give the limits. */
  readonly node: FormNode | null;
  /** For one day, both ends are that day. */
  readonly chosen?: DateRange;
  /** Set only for a range. */
  readonly presets?: readonly RangePreset[];
  pick(range: DateRange): void;
}

const REQUEST = new InjectionToken<CalendarRequest & { destroy(): void }>('Fieldwork calendar');

/** Opens the calendar as a modal dialog inside the field. It goes with `container`. */
export function openCalendar(container: ViewContainerRef, request: CalendarRequest): void {
  const useValue = { ...request, destroy: (): void => dialog.destroy() };
  const injector = Injector.create({
    parent: container.injector,
    providers: [{ provide: REQUEST, useValue }],
  });
  const dialog = container.createComponent(CalendarDialog, { injector });
  // Focus that is inside the field has not left it.
  request.button.closest('.fw-field')?.append(dialog.location.nativeElement);
}

/** A month as a grid, with the keys of the WAI-ARIA date picker dialog. */
@Component({
  selector: 'fw-calendar',
  changeDetection: ChangeDetectionStrategy.OnPush,
  encapsulation: ViewEncapsulation.None,
  templateUrl: './dialog.html',
  // Enough to work without the theme.
  styles: `
    fw-calendar {
      display: contents;
    }
    @layer fieldwork {
      :where(.fw-calendar td[aria-selected='true']) {
        background: Highlight;
        color: HighlightText;
      }
      :where(.fw-calendar td[aria-disabled]) {
        color: GrayText;
      }
    }
  `,
})
class CalendarDialog {
  protected readonly request = inject(REQUEST);
  protected readonly uid = inject(NEXT_ID)();
  protected readonly today = localToday();

  readonly #host: HTMLElement = inject(ElementRef).nativeElement;
  readonly #injector = inject(Injector);
  readonly #format = (options: Intl.DateTimeFormatOptions): ((day: string) => string) => {
    const formatter = formatterFor(this.request.locale, options);
    return (day) => formatter.format(new Date(day));
  };

  protected readonly names = {
    full: this.#format({ dateStyle: 'full' }),
    number: (day: string) => Number(day.slice(8)).toLocaleString(this.request.locale),
    weekday: this.#format({ weekday: 'long' }),
    initial: this.#format({ weekday: 'narrow' }),
    monthAndYear: this.#format({ month: 'long', year: 'numeric' }),
  };
  protected readonly months = Array.from({ length: 12 }, (_, at) =>
    addMonths('2001-01-01', at),
  ).map(this.#format({ month: 'long' }));

  protected readonly earliest = computed(
    () => dayOf(this.request.node?.constraint('earliest')) ?? FIRST_DAY,
  );
  protected readonly latest = computed(
    () => dayOf(this.request.node?.constraint('latest')) ?? LAST_DAY,
  );
  /** The day that has, or would have, focus. Its month is the one that shows. */
  protected readonly cursor = signal(this.#withinLimits(this.request.chosen?.start ?? this.today));
  protected readonly weeks = computed(() => weeksOf(this.cursor(), this.request.locale));
  /** The first day of a range whose last is yet to be picked. */
  protected readonly start = signal<string | undefined>(undefined);

  constructor() {
    afterNextRender(() => {
      this.#dialog().showModal();
      this.#place();
      this.#focusCursor();
    });
  }

  protected isShown(day: string): boolean {
    return day.slice(0, 7) === this.cursor().slice(0, 7);
  }

  /** Orca does not say that a cell is disabled, so the name does. */
  protected nameOf(day: string, isBlocked: boolean): string {
    return isBlocked ? this.request.text('fwUnavailable', { day }) : this.names.full(day);
  }

  /** Where a day stands in what is chosen. */
  protected placeOf(day: string): 'end' | 'inside' | null {
    const { start = '', end = '' } = this.start()
      ? { start: this.start(), end: this.start() }
      : (this.request.chosen ?? {});
    return day === start || day === end ? 'end' : day > start && day < end ? 'inside' : null;
  }

  protected canPick(day: string): boolean {
    const start = this.start();
    // An earlier day starts the range anew.
    return start && day >= start
      ? this.allows({ start, end: day })
      : this.#isFree({ start: day, end: day });
  }

  protected allows(range: DateRange): boolean {
    const { node } = this.request;
    const length = lengthOf(range.start, range.end);
    return (
      length >= (node?.constraint('minDays') ?? 1) &&
      length <= (node?.constraint('maxDays') ?? Infinity) &&
      this.#isFree(range)
    );
  }

  protected prompt(): string {
    const [{ text }, start] = [this.request, this.start()];
    return start
      ? text('ui.calendarEnd', { when: this.names.full(start) })
      : text('ui.calendarStart');
  }

  protected pick(day: string): void {
    if (!this.isShown(day) || !this.canPick(day)) return;
    const start = this.start();
    if (!this.request.presets) this.finish({ start: day, end: day });
    else if (start && day >= start) this.finish({ start, end: day });
    else [this.start, this.cursor].forEach((one) => one.set(day));
  }

  protected finish(range?: DateRange): void {
    // An open modal dialog would keep focus from going to the field.
    this.#dialog().close();
    this.request.destroy();
    if (range) this.request.pick({ start: range.start, end: range.end });
  }

  /** A click on the backdrop has the dialog as its target. */
  protected clickOutside({ target, detail }: MouseEvent): void {
    // The second half of a double click on the button lands there too.
    if (target === this.#dialog() && detail < 2) this.finish();
  }

  protected moveMonths(count: number): void {
    this.cursor.update((day) => this.#withinLimits(addMonths(day, count)));
  }

  protected showMonth(select: HTMLSelectElement): void {
    this.moveMonths(select.selectedIndex + 1 - Number(this.cursor().slice(5, 7)));
    select.selectedIndex = Number(this.cursor().slice(5, 7)) - 1;
  }

  protected showYear(typed: string): void {
    if (/^[1-9]\d{3}$/.test(typed))
      this.moveMonths((Number(typed) - Number(this.cursor().slice(0, 4))) * 12);
  }

  protected press(event: KeyboardEvent): void {
    const day = this.cursor();
    const forward = getComputedStyle(this.#host).direction === 'rtl' ? -1 : 1;
    const months = event.shiftKey ? 12 : 1;
    const weekStart = startOfWeek(day, this.request.locale);
    const target = {
      ArrowRight: addDays(day, forward),
      ArrowLeft: addDays(day, -forward),
      ArrowDown: addDays(day, 7),
      ArrowUp: addDays(day, -7),
      Home: weekStart,
      End: addDays(weekStart, 6),
      PageDown: addMonths(day, months),
      PageUp: addMonths(day, -months),
    }[event.key];
    const picks = event.key === 'Enter' || event.key === ' ';
    if ((!target && !picks) || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    if (!target) return void (event.repeat || this.pick(day));
    this.cursor.set(this.#withinLimits(target));
    afterNextRender(() => this.#focusCursor(), { injector: this.#injector });
  }

  #isFree(range: DateRange): boolean {
    const tests = this.request.node?.constraint('unavailable') ?? [];
    return (
      range.start >= this.earliest() &&
      range.end <= this.latest() &&
      !tests.some((test) => firstUnavailable(range, test))
    );
  }

  #withinLimits(day: string): string {
    return day < this.earliest() ? this.earliest() : day > this.latest() ? this.latest() : day;
  }

  #dialog(): HTMLDialogElement {
    return this.#host.querySelector('dialog') as HTMLDialogElement;
  }

  #focusCursor(): void {
    this.#host.querySelector<HTMLElement>('td[tabindex="0"]')?.focus();
  }

  /** Under the field's box, or else above it. Where neither fits, the browser centres it. */
  #place(): void {
    const dialog = this.#dialog();
    const { button } = this.request;
    const box = (button.closest('.fw-box') ?? button).getBoundingClientRect();
    const { width, height } = dialog.getBoundingClientRect();
    const { clientWidth, clientHeight } = dialog.ownerDocument.documentElement;
    const top = [box.bottom + 4, box.top - 4 - height].find(
      (y) => y >= 0 && y + height <= clientHeight,
    );
    if (top === undefined) return;
    const wanted = getComputedStyle(dialog).direction === 'rtl' ? box.left : box.right - width;
    const left = Math.max(0, Math.min(wanted, clientWidth - width));
    dialog.style.margin = '0';
    dialog.style.inset = `${top}px auto auto ${left}px`;
  }
}
