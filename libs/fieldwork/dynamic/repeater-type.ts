import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { FormArray } from '@angular/forms';
import { FwCardRepeater, FwRow, rowArray } from 'ngx-fieldwork/repeater';
import { FwDynamicFields } from './dynamic-fields';
import { isBoolean, isText } from './kit-types';
import type { Plan } from './plan';
import type { FieldType } from './registry';

@Component({
  selector: 'fw-dynamic-rows',
  imports: [FwCardRepeater, FwRow, FwDynamicFields],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let given = inputs();
    <fw-repeater
      [label]="given.label"
      [hint]="given.hint"
      [messageLabel]="given.messageLabel"
      [rowLabel]="given.rowLabel"
      [addLabel]="given.addLabel"
      [reorder]="given.reorder ?? true"
    >
      <fw-dynamic-fields *fwRow="let row of array()" [group]="row" />
    </fw-repeater>
  `,
})
class DynamicRows {
  readonly inputs = input.required<
    Plan['inputs'] & { rowLabel?: string; addLabel?: string; reorder?: boolean }
  >();
  readonly array = input.required<FormArray>();
}

/**
 * Rows of `fields`, in an `fw-repeater`. Props: `rowLabel`, `addLabel`, `reorder`.
 *
 * @example
 * const registry = { types: { repeater: repeaterType, text: textFieldType } };
 * const name = { key: 'name', type: 'text', label: 'Name' };
 * const guests = { key: 'guests', type: 'repeater', label: 'Guests', fields: [name] };
 * dynamicFormFromJson({ version: 1, fields: [guests] }, registry);
 */
export const repeaterType: FieldType<unknown[], 'fixed'> = {
  component: DynamicRows,
  empty: () => [],
  holds: (value) => Array.isArray(value),
  props: { rowLabel: isText, addLabel: isText, reorder: isBoolean },
  createArray: (createRow, records) => rowArray(createRow, records),
};
