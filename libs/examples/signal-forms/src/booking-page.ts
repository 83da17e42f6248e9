import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import {
  applyEach,
  disabled,
  form,
  FormField,
  FormRoot,
  max,
  maxLength,
  min,
} from '@angular/forms/signals';
import { FwErrorSummary } from 'ngx-fieldwork';
import { FwDateField, FwNumberField, FwTextField } from 'ngx-fieldwork/fields';
import { FwRepeater, FwRow } from 'ngx-fieldwork/repeater';
import { FwFormField, FwFormRoot, serverErrorsFor, validateWith } from 'ngx-fieldwork/signals';
import { email, emailSuggestion, required } from 'ngx-fieldwork/validators';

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
    FwRepeater,
    FwRow,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './booking-page.html',
})
export class BookingPage {
  protected readonly booked = signal(false);
  protected readonly blank = (): { dish: string } => ({ dish: '' });

  protected readonly booking = form(
    signal({
      email: '',
      day: '',
      guests: 2 as number | null,
      room: '',
      dishes: [] as { dish: string }[],
    }),
    (path) => {
      validateWith(path.email, required(), email(), emailSuggestion());
      validateWith(path.day, required());
      min(path.guests, 1);
      max(path.guests, 8);
      disabled(path.room, ({ valueOf }) =>
        (valueOf(path.guests) ?? 0) < 6 ? 'For six guests or more' : false,
      );
      maxLength(path.dishes, 3);
      applyEach(path.dishes, (row) => validateWith(row.dish, required()));
    },
    {
      submission: {
        action: async (booking) => {
          const isClosed = new Date(booking.day().value()).getUTCDay() === 1;
          this.booked.set(!isClosed);
          return isClosed ? serverErrorsFor(booking, { day: 'We are closed on Mondays' }) : null;
        },
      },
    },
  );
}
