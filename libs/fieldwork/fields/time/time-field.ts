import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FwFrame, FwInput } from 'ngx-fieldwork';
import { clockTime, nodeOf, plainText, timeOf, type Notes } from 'ngx-fieldwork/internal';
import { TextEntry, type Reading } from '../text-entry';
import { SpokenDescription } from './spoken-description';

/**
 * A time of day in the browser's own input, within the limits of `minTime()` and `maxTime()`.
 * The value is `HH:mm`, or `''`.
 *
 * @example
 * <fw-time-field label="Arrival" [formControl]="arrival" />
 */
@Component({
  selector: 'fw-time-field',
  imports: [FwFrame, FwInput, SpokenDescription],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-frame [field]="this">
      <ng-content select="[fwHint]" ngProjectAs="[fwHint]" />
      <div class="fw-box">
        <ng-content select="[fwPrefix]" />
        <input
          #time
          fwInput
          type="time"
          [fwDescribedBy]="isRequired() ? inputId() + '-required' : null"
          [attr.min]="limits().earliest"
          [attr.max]="limits().latest"
          [attr.name]="inputName()"
          [attr.autocomplete]="autocomplete()"
          [attr.readonly]="fwReadonly() ? '' : null"
          (input)="take($event)"
          (focus)="spoken.say(time)"
          (blur)="spoken.clear()"
        />
        <ng-content select="[fwSuffix]" />
      </div>
      @if (isRequired()) {
        <!-- Focus is on a part of the input, which does not have its aria-required. -->
        <span hidden [id]="inputId() + '-required'">{{ text('ui.required') }}</span>
      }
      <fw-spoken-description #spoken />
    </fw-frame>
    <span hidden data-unused><ng-content /></span>
  `,
})
export class FwTimeField extends TextEntry<string> {
  protected limits(): Pick<Notes, 'earliest' | 'latest'> {
    const node = nodeOf(this.control());
    return { earliest: node?.constraint('earliest'), latest: node?.constraint('latest') };
  }

  /** @internal */
  override writeValue(value: string | null | undefined): void {
    // A time input would hide a value that is no time, and then nobody could correct or remove it.
    this.box.setAttribute('type', value == null || value === '' || timeOf(value) ? 'time' : 'text');
    super.writeValue(value);
  }

  /** @internal */
  protected override settle(): void {
    super.settle();
    const { box } = this;
    if (box.type !== 'time' && (!box.value || timeOf(box.value) === box.value)) box.type = 'time';
  }

  /** @internal */
  protected override restoreText(text: string): void {
    this.box.setAttribute('type', 'text');
    super.restoreText(text);
  }

  /** @internal */
  protected override textFor(value: unknown): string | undefined {
    return timeOf(value);
  }

  /** @internal */
  protected override fwText(value: unknown): string | undefined {
    const time = timeOf(value);
    return time && clockTime(time, this.locale());
  }

  protected parse(text: string): Reading<string> {
    if (this.box.validity.badInput) return { value: '', errors: { time: true } };
    return this.parseAfresh(text);
  }

  /** @internal */
  protected override parseAfresh(text: string): Reading<string> {
    const value = text.trim() && timeOf(plainText(text));
    return value === undefined ? { value: '', errors: { time: true } } : { value };
  }

  protected format(value: string): string {
    return value;
  }
}
