// The types that hold fields. Each is shipped only if it is registered.

import { ChangeDetectionStrategy, Component, computed, Directive, input } from '@angular/core';
import type { FormArray } from '@angular/forms';
import type { Drawing } from 'ngx-fieldwork/internal';
import { FwCardRepeater, FwRepeater, FwRow, rowArray } from 'ngx-fieldwork/repeater';
import { FwStep, FwWizard } from 'ngx-fieldwork/wizard';
import { FwDynamicFields, Section, type FrameInputs } from './dynamic-fields';
import { isBoolean, isText } from './kit-types';
import type { FieldType } from './registry';

@Directive()
abstract class Rows {
  readonly inputs = input.required<
    FrameInputs & { rowLabel?: string; addLabel?: string; reorder?: boolean }
  >();
  readonly drawing = input.required<Drawing>();

  protected readonly array = computed(() => this.drawing().control as FormArray);
}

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
      [messages]="given.messages"
      [rowLabel]="given.rowLabel"
      [addLabel]="given.addLabel"
      [reorder]="given.reorder ?? true"
    >
      <fw-dynamic-fields *fwRow="let row of array()" [group]="row" />
    </fw-repeater>
  `,
})
class Cards extends Rows {}

@Component({
  selector: 'fw-dynamic-table',
  imports: [FwRepeater, FwRow, FwDynamicFields],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let given = inputs();
    <fw-repeater
      layout="table"
      [label]="given.label"
      [hint]="given.hint"
      [messageLabel]="given.messageLabel"
      [messages]="given.messages"
      [rowLabel]="given.rowLabel"
      [addLabel]="given.addLabel"
      [reorder]="given.reorder ?? true"
    >
      <fw-dynamic-fields *fwRow="let row of array()" [group]="row" />
    </fw-repeater>
  `,
})
class Table extends Rows {}

@Component({
  selector: 'fw-dynamic-steps',
  imports: [FwWizard, FwStep, Section],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-wizard [submitLabel]="inputs().submitLabel">
      @for (step of drawing().parts; track step.id) {
        <fw-step [label]="step.id + ''"><fw-dynamic-section [section]="step" /></fw-step>
      }
    </fw-wizard>
  `,
})
class Steps {
  readonly inputs = input.required<{ submitLabel?: string }>();
  /** The id of each part is its label. */
  readonly drawing = input.required<Drawing>();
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
  component: Cards,
  empty: () => [],
  holds: (value) => Array.isArray(value),
  props: { rowLabel: isText, addLabel: isText, reorder: isBoolean },
  createArray: (createRow, records) => rowArray(createRow, records),
};

/**
 * As `repeaterType`, with the rows drawn as a table.
 *
 * @example
 * schemaForm(invoice, { types: { table: tableType }, ui: { lines: { type: 'table' } } });
 */
export const tableType: FieldType<unknown[], 'fixed'> = {
  component: Table,
  empty: () => [],
  holds: (value) => Array.isArray(value),
  props: { rowLabel: isText, addLabel: isText, reorder: isBoolean },
  createArray: (createRow, records) => rowArray(createRow, records),
};

/**
 * Draws the `steps` of a form from a schema. Register it as `wizard`. Props: `submitLabel`.
 *
 * @example
 * const steps = [{ label: 'You', fields: ['name'] }, { label: 'Address', fields: ['address'] }];
 * schemaForm(person, { types: { wizard: wizardType }, ui: { '': { steps } } });
 */
export const wizardType: FieldType<undefined, 'fixed'> = {
  component: Steps,
  empty: () => undefined,
  holds: () => false,
  props: { submitLabel: isText },
};
