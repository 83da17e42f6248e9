import {
  ChangeDetectionStrategy,
  Component,
  inject,
  input,
  type AfterContentChecked,
} from '@angular/core';
import { ControlContainer } from '@angular/forms';
import { focusInside } from 'ngx-fieldwork/internal';
import { Feedback } from '../feedback';
import { FieldInputs } from '../field-inputs';
import { FwFrame } from '../frame';
import { NodeRef, type ControlRef } from './node-ref';
import { firstVisit } from './wrapped-input';

/**
 * Groups fields under a legend, and shows the errors of the group itself. It takes the group from
 * `[control]`, or from `formGroupName`, `formArrayName`, `[formGroup]` or `ngModelGroup` on it.
 *
 * @example
 * <fw-fieldset label="Phone numbers" [control]="form.controls.phones">…</fw-fieldset>
 */
@Component({
  selector: 'fw-fieldset',
  imports: [FwFrame],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'fw-fieldset' },
  template: `
    <fieldset
      fwFrame
      [field]="this"
      [id]="fwFeedback.uid"
      [attr.aria-describedby]="fwFeedback.describedBy()"
    >
      <ng-content select="[fwHint]" ngProjectAs="[fwHint]" />
      <div class="fw-fields"><ng-content /></div>
    </fieldset>
  `,
})
export class FwFieldset extends FieldInputs implements AfterContentChecked {
  /** The group or array, or the one control that native radios inside share. */
  readonly control = input<ControlRef>();

  readonly #directive = inject(ControlContainer, { self: true, optional: true });
  readonly #ref = new NodeRef(() => this.control() ?? this.#directive);

  /** @internal */
  readonly fwFeedback: Feedback = new Feedback(
    {
      isField: true,
      node: this.#ref.node,
      anchor: () => this.fwFeedback.uid,
      focus: (options) => focusInside(this.fwFeedback.element, options),
      visiting: firstVisit(this.#ref.node),
    },
    this,
  );

  ngAfterContentChecked(): void {
    this.#ref.check();
  }
}
