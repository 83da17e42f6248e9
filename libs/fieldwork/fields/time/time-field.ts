import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FwFrame, FwInput } from 'ngx-fieldwork';
import { notesOf, type Notes } from 'ngx-fieldwork/internal';
import { TextEntry, type Reading } from '../text-entry';

/**
 * A time of day in the browser's own input, within the limits of `minTime()` and `maxTime()`.
 * The value is `HH:mm`, or `''`.
 *
 * @example
 * <fw-time-field label="Arrival" [formControl]="arrival" />
 */
@Component({
  selector: 'fw-time-field',
  imports: [FwFrame, FwInput],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-frame [field]="this">
      <div class="fw-box">
        <input
          fwInput
          type="time"
          [attr.min]="limits().earliest"
          [attr.max]="limits().latest"
          [attr.name]="inputName()"
          [attr.autocomplete]="autocomplete()"
          [attr.readonly]="readonly() ? '' : null"
          (input)="read()"
        />
      </div>
    </fw-frame>
  `,
})
export class FwTimeField extends TextEntry<string> {
  protected limits(): Pick<Notes, 'earliest' | 'latest'> {
    return notesOf(this.control());
  }

  protected parse(text: string): Reading<string> {
    return this.box.validity.badInput ? { value: '', errors: { time: true } } : { value: text };
  }

  protected format(value: string): string {
    return value;
  }
}
