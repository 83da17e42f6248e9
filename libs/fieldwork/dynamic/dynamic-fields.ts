import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import type { AbstractControl } from '@angular/forms';
import { FwFieldset } from 'ngx-fieldwork';
import { nodeOf } from 'ngx-fieldwork/internal';
import { plansOf } from './build';
import { Outlet } from './outlet';

/**
 * Draws the fields of a form from `dynamicForm`, or of one group in it.
 *
 * @example
 * <form [formGroup]="form" [fwSubmit]="save"><fw-dynamic-fields [group]="form" /></form>
 */
@Component({
  selector: 'fw-dynamic-fields',
  imports: [FwFieldset, Outlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'fw-dynamic-fields' },
  template: `
    @for (item of items(); track $index) {
      @let plan = item.plan;
      <div [hidden]="item.isOff()">
        @if (plan.type) {
          <ng-container [fwOutlet]="plan" [control]="item.control" />
        } @else {
          <fw-fieldset
            [label]="plan.inputs.label"
            [hint]="plan.inputs.hint"
            [messageLabel]="plan.inputs.messageLabel"
            [control]="item.control"
          >
            <fw-dynamic-fields [group]="item.control" />
          </fw-fieldset>
        }
      </div>
    }
  `,
})
export class FwDynamicFields {
  /** The form, or a group or row in it. */
  readonly group = input.required<AbstractControl>();

  /** @internal */
  protected readonly items = computed(() => {
    const group = this.group();
    const plans = plansOf.get(group);
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && !plans) {
      throw new Error(
        'Fieldwork: <fw-dynamic-fields> draws only a form made by dynamicForm() or dynamicFormFromJson().',
      );
    }
    return (plans ?? []).map((plan) => {
      const control = group.get([plan.key]) as AbstractControl;
      return { plan, control, isOff: computed(() => nodeOf(control).isOff()) };
    });
  });
}
