import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { applyEach, disabled, form, max, maxLength, min } from '@angular/forms/signals';
import { serverErrors, type SubmitAction } from 'ngx-fieldwork';
import { FwFields } from 'ngx-fieldwork/fields';
import { FwRepeaterParts } from 'ngx-fieldwork/repeater';
import { FwSignalForms, validateWith } from 'ngx-fieldwork/signals';
import { email, emailSuggestion, integer, minDate, required } from 'ngx-fieldwork/validators';

interface Dish {
  name: string;
}

interface Booking {
  email: string;
  day: string;
  guests: number | null;
  privateRoom: boolean;
  dishes: Dish[];
}

@Component({
  selector: 'app-booking-page',
  imports: [FwSignalForms, FwFields, FwRepeaterParts],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './booking-page.html',
})
export class BookingPage {
  protected readonly booking = form(
    signal<Booking>({ email: '', day: '', guests: 2, privateRoom: false, dishes: [] }),
    (path) => {
      validateWith(path.email, required(), email(), emailSuggestion());
      validateWith(path.day, required(), minDate('today'));
      validateWith(path.guests, required(), integer());
      min(path.guests, 1);
      max(path.guests, 8);
      disabled(path.privateRoom, ({ valueOf }) =>
        (valueOf(path.guests) ?? 0) < 6 ? 'For six guests or more' : false,
      );
      maxLength(path.dishes, 3);
      applyEach(path.dishes, (dish) => validateWith(dish.name, required()));
    },
  );

  protected readonly newDish = (): Dish => ({ name: '' });
  protected readonly outcome = signal('');

  protected readonly book: SubmitAction<Booking> = async (booking) => {
    // A disabled field keeps its value in the model, so a tick from a larger party is still there.
    const privateRoom = booking.privateRoom && !this.booking.privateRoom().disabled();
    this.outcome.set(await sendBooking({ ...booking, privateRoom }));
  };
}

/** Stands in for a server. */
async function sendBooking({ day, privateRoom }: Booking): Promise<string> {
  // `Date` reads YYYY-MM-DD as midnight in UTC, so the weekday must be UTC's too.
  if (new Date(day).getUTCDay() === 1) throw serverErrors({ day: 'We are closed on Mondays' });
  return privateRoom ? 'Your private room is booked.' : 'Your table is booked.';
}
