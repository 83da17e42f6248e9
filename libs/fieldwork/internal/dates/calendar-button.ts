import { ChangeDetectionStrategy, Component } from '@angular/core';

/** The look of the button that opens the browser's calendar. */
@Component({
  selector: 'button[fwCalendar]',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { type: 'button', class: 'fw-box-button' },
  template: `
    <svg
      viewBox="0 0 20 20"
      width="20"
      height="20"
      fill="none"
      stroke="currentColor"
      stroke-width="1.6"
      stroke-linecap="round"
      aria-hidden="true"
    >
      <rect x="3" y="4" width="14" height="13" rx="2.5" />
      <path d="M3 8.5h14M7 2.5v3m6-3v3" />
    </svg>
  `,
})
export class CalendarButton {}
