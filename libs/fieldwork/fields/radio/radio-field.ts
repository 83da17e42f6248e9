import { booleanAttribute, ChangeDetectionStrategy, Component, input } from '@angular/core';
import { FwFrame, FwInput } from 'ngx-fieldwork';
import { nodeOf } from 'ngx-fieldwork/internal';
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
    <fieldset
      fwFrame
      fwInput
      role="radiogroup"
      [field]="this"
      [attr.aria-readonly]="readonly() || null"
    >
      <fw-option-list
        type="radio"
        [name]="inputId()"
        [options]="items()"
        [chosen]="[chosen()]"
        [disabled]="isDisabled()"
        [removeLabel]="removeLabel()"
        [removeText]="text('ui.remove')"
        (toggled)="$event.checked ? take($event.option.value) : null"
        (removed)="empty()"
      />
    </fieldset>
  `,
})
export class FwRadioField<T> extends SingleChoiceField<T> {
  /** Sets the options side by side. */
  readonly inline = input(false, { transform: booleanAttribute });

  /** @internal */
  protected removeLabel(): string {
    const name = this.holdsExtra() && !this.readonly() && this.chosen()?.label;
    return name ? this.text('ui.removeItem', { name }) : '';
  }

  /** @internal */
  protected empty(): void {
    this.take((nodeOf(this.control())?.emptyValue() ?? null) as T);
  }
}
