import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { email, form, FormField, FormRoot, max, min, required } from '@angular/forms/signals';
import { FwErrorSummary } from 'ngx-fieldwork';
import { FwDateField, FwNumberField, FwTextField } from 'ngx-fieldwork/fields';
import { FwFormField, FwFormRoot } from 'ngx-fieldwork/signals';

@Component({
  selector: 'app-booking-page',
  imports: [
    FormRoot,
    FormField,
    FwFormRoot,
    FwFormField,
    FwErrorSummary,
    FwTextField,
    FwNumberField,
    FwDateField,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './booking-page.html',
})
export class BookingPage {
  protected readonly booked = signal(false);
  protected readonly booking = form(
    signal({ email: '', day: '', guests: 2 as number | null }),
    (path) => {
      required(path.email);
      email(path.email);
      required(path.day);
      min(path.guests, 1);
      max(path.guests, 8);
    },
    { submission: { action: async () => this.booked.set(true) } },
  );
}
