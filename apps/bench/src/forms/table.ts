import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FormArray, FormGroup, ReactiveFormsModule } from '@angular/forms';
import { FwErrorSummary, FwForm } from 'ngx-fieldwork';
import { FwNumberField, FwTextField } from 'ngx-fieldwork/fields';
import { FwRepeater, FwRow } from 'ngx-fieldwork/repeater';
import { line, lines } from '../lines';
import { run } from '../run';

@Component({
  selector: 'app-form',
  imports: [
    ReactiveFormsModule,
    FwForm,
    FwErrorSummary,
    FwTextField,
    FwNumberField,
    FwRepeater,
    FwRow,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form [formGroup]="form" [fwSubmit]="save">
      <fw-error-summary />
      <fw-repeater layout="table" label="Lines">
        <ng-container *fwRow="let row of rows; create: line">
          <fw-text-field label="Code" [formControl]="row.controls.code" />
          <fw-text-field label="Name" [formControl]="row.controls.name" />
          <fw-number-field label="Quantity" [formControl]="row.controls.quantity" />
          <fw-number-field label="Price" [formControl]="row.controls.price" />
        </ng-container>
      </fw-repeater>
      <button>Send</button>
    </form>
  `,
})
export class Form {
  readonly rows = new FormArray(lines());
  protected readonly form = new FormGroup({ rows: this.rows });
  protected readonly line = line;
  protected readonly save = (): void => undefined;
}

run(Form);
