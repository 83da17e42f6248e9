import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  input,
  model,
  viewChild,
  type ElementRef,
} from '@angular/core';
import { FwFieldBase, FwFrame, FwInput } from 'ngx-fieldwork';
import { countUntickedAsMissing } from './consent';

/**
 * Yes or no. If its control is required, it must be ticked. Content replaces the label's text, so
 * that it can hold a link; messages still use `label`.
 *
 * @example
 * <fw-checkbox-field label="Consent" [formControl]="consent">
 *   I accept the <a href="/terms">terms</a>
 * </fw-checkbox-field>
 */
@Component({
  selector: 'fw-checkbox-field',
  imports: [FwFrame, FwInput],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[attr.data-appearance]': 'appearance()' },
  template: `
    <fw-frame class="fw-option" [field]="this">
      <input
        #box
        fwInput
        fwBeforeLabel
        type="checkbox"
        [attr.role]="appearance() === 'switch' ? 'switch' : null"
        [attr.checked]="value() ? '' : null"
        (change)="indeterminate.set(false); commit(box.checked)"
      />
      <ng-container ngProjectAs="[fwLabel]"
        ><ng-content>{{ label() }}</ng-content></ng-container
      >
    </fw-frame>
  `,
})
export class FwCheckboxField extends FwFieldBase<boolean> {
  /** A switch suits a setting that is on or off. */
  readonly appearance = input<'checkbox' | 'switch'>('checkbox');
  /** Shows "some of them", until the box is next pressed. */
  readonly indeterminate = model(false);

  private readonly box = viewChild.required<ElementRef<HTMLInputElement>>('box');

  constructor() {
    super();
    countUntickedAsMissing(this.control);
    // A binding would not put the tick back when the app undoes it at once: it sees no change.
    afterRenderEffect(() => {
      const box = this.box().nativeElement;
      box.checked = !!this.value();
      box.indeterminate = this.indeterminate() && this.appearance() !== 'switch';
    });
  }
}
