import { booleanAttribute, ChangeDetectionStrategy, Component, input } from '@angular/core';
import { FwFrame, FwInput } from 'ngx-fieldwork';
import { SingleChoiceField } from '../choice-field';
import { OptionList } from '../option-list';

/**
 * One of a few values of any type, as native radios in a fieldset.
 *
 * @example
 * <fw-radio-field label="Contact me by" [options]="ways" [formControl]="notify" />
 */
@Component({
  selector: 'fw-radio-field',
  imports: [FwFrame, FwInput, OptionList],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[attr.data-inline]': 'inline() ? "" : null' },
  template: `
    <fieldset fwFrame fwInput role="radiogroup" [field]="this">
      <fw-option-list
        type="radio"
        [name]="inputId()"
        [options]="options()"
        [chosen]="[chosen()]"
        [disabled]="isDisabled()"
        (toggled)="commit($event.option.value)"
      />
    </fieldset>
  `,
})
export class FwRadioField<T> extends SingleChoiceField<T> {
  /** Sets the options side by side. */
  readonly inline = input(false, { transform: booleanAttribute });
}
