import { Directive, inject, ViewContainerRef } from '@angular/core';
import { addWords, CALENDAR_WORDS, DayPicker, type DayRequest } from 'ngx-fieldwork/internal';
import { openCalendar } from './dialog';

/**
 * Gives a date field the kit's own calendar in place of the browser's. It looks the same everywhere,
 * and greys out the days that the validators refuse.
 *
 * @example
 * <fw-date-field label="Delivery" fwCalendar [formControl]="delivery" />
 */
@Directive({
  selector: 'fw-date-field[fwCalendar]',
  providers: [{ provide: DayPicker, useExisting: FwCalendar }],
})
export class FwCalendar {
  readonly #container = inject(ViewContainerRef);

  constructor() {
    addWords(CALENDAR_WORDS);
  }

  /** @internal */
  open({ day, pick, ...request }: DayRequest): void {
    const chosen = day ? { start: day, end: day } : undefined;
    openCalendar(this.#container, { ...request, chosen, pick: ({ start }) => pick(start) });
  }
}
