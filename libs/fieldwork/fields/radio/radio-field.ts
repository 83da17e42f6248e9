import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  contentChild,
  TemplateRef,
  input,
} from '@angular/core';
import { FwFrame, FwInput } from 'ngx-fieldwork';
import { OptionsStatus } from 'ngx-fieldwork/internal';
import { SingleChoiceField } from '../choice-field';
import { FwOption } from '../content/option';
import { OptionList } from '../option-list';

/**
 * One of a few values of any type, as native radios in a fieldset.
 *
 * @example
 * <fw-radio-field label="Contact me by" [options]="ways" [formControl]="notify" />
 */
@Component({
  selector: 'fw-radio-field',
  imports: [FwFrame, FwInput, OptionList, OptionsStatus],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[attr.data-inline]': 'inline() ? "" : null', '[attr.data-appearance]': 'appearance()' },
  template: `
    <fieldset
      fwFrame
      fwInput
      role="radiogroup"
      [field]="this"
      [attr.aria-readonly]="fwReadonly() || null"
    >
      <ng-content select="[fwHint]" ngProjectAs="[fwHint]" />
      <fw-option-list
        type="radio"
        [name]="inputId()"
        [options]="items()"
        [markup]="markup()"
        [extras]="extras()"
        [chosen]="[chosen()]"
        [disabled]="isDisabled()"
        [removeLabel]="removeLabel()"
        [removeText]="text('ui.remove')"
        (toggled)="$event.checked ? take($event.option.value) : null"
        (removed)="empty()"
      />
      @if (hasStatus(source)) {
        <fw-options-status [source]="source" />
      }
    </fieldset>
    <span hidden data-unused><ng-content /></span>
  `,
})
export class FwRadioField<T, R = never, P = never> extends SingleChoiceField<T, R, P> {
  /** Sets the options side by side. */
  readonly inline = input(false, { transform: booleanAttribute });
  /** `'segmented'` draws the options as a row of buttons. */
  readonly appearance = input<'list' | 'segmented'>('list');

  /** @internal */
  protected readonly markup = contentChild(FwOption, { read: TemplateRef });

  /** @internal */
  protected removeLabel(): string {
    const name = this.holdsExtra() && !this.fwReadonly() && this.chosen()?.label;
    return name ? this.text('ui.removeItem', { name }) : '';
  }
}
