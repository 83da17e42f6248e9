import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FormArray, FormGroup, ReactiveFormsModule } from '@angular/forms';
import { FwErrorSummary, FwForm } from 'ngx-fieldwork';
import { FwTextField } from 'ngx-fieldwork/fields';
import { FwCardRepeater, FwRow } from 'ngx-fieldwork/repeater';
import { model } from '../model';
import { run } from '../run';

/** The same fields as the rows of one repeater. */
@Component({
  selector: 'app-form',
  imports: [ReactiveFormsModule, FwForm, FwErrorSummary, FwTextField, FwCardRepeater, FwRow],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form [formGroup]="form" [fwSubmit]="save">
      <fw-error-summary />
      <fw-repeater label="Rows">
        <fw-text-field
          *fwRow="let row of rows; index as index"
          [label]="'f' + index"
          [formControl]="row"
        />
      </fw-repeater>
      <button>Send</button>
    </form>
  `,
})
export class Form {
  protected readonly rows = new FormArray(model().fields.map(({ control }) => control));
  protected readonly form = new FormGroup({ rows: this.rows });
  protected readonly save = (): void => undefined;
}

run(Form);
