import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FormField, FormRoot } from '@angular/forms/signals';
import { FwErrorSummary } from 'ngx-fieldwork';
import { FwNumberField, FwTextField } from 'ngx-fieldwork/fields';
import { FwRepeater, FwRow } from 'ngx-fieldwork/repeater';
import { FwFormField, FwFormRoot } from 'ngx-fieldwork/signals';
import { run } from '../run';
import { BLANK, linesForm } from '../signal-lines';

@Component({
  selector: 'app-form',
  imports: [
    FormRoot,
    FormField,
    FwFormRoot,
    FwFormField,
    FwErrorSummary,
    FwTextField,
    FwNumberField,
    FwRepeater,
    FwRow,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form [formRoot]="form">
      <fw-error-summary />
      <fw-repeater layout="table" label="Lines">
        <ng-container *fwRow="let row of form.rows; create: blank">
          <fw-text-field label="Code" [formField]="row.code" />
          <fw-text-field label="Name" [formField]="row.name" />
          <fw-number-field label="Quantity" [formField]="row.quantity" />
          <fw-number-field label="Price" [formField]="row.price" />
        </ng-container>
      </fw-repeater>
      <button>Send</button>
    </form>
  `,
})
export class Form {
  readonly form = linesForm();
  protected readonly blank = BLANK;
}

run(Form);
