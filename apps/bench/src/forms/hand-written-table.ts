import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FormArray, FormGroup, ReactiveFormsModule } from '@angular/forms';
import { lines } from '../lines';
import { run } from '../run';

@Component({
  selector: 'app-form',
  imports: [ReactiveFormsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form [formGroup]="form" (ngSubmit)="form.markAllAsTouched()">
      <table>
        <thead>
          <tr>
            <th>Code</th>
            <th>Name</th>
            <th>Quantity</th>
            <th>Price</th>
            <th>Actions</th>
          </tr>
        </thead>
        <tbody>
          @for (row of rows.controls; track row) {
            <tr>
              <td>
                <input aria-label="Code" [formControl]="row.controls.code" />
                @if (row.controls.code.touched && row.controls.code.invalid) {
                  <div>Check the code</div>
                }
              </td>
              <td>
                <input aria-label="Name" [formControl]="row.controls.name" />
                @if (row.controls.name.touched && row.controls.name.invalid) {
                  <div>Check the name</div>
                }
              </td>
              <td>
                <input type="number" aria-label="Quantity" [formControl]="row.controls.quantity" />
                @if (row.controls.quantity.touched && row.controls.quantity.invalid) {
                  <div>Check the quantity</div>
                }
              </td>
              <td>
                <input type="number" aria-label="Price" [formControl]="row.controls.price" />
                @if (row.controls.price.touched && row.controls.price.invalid) {
                  <div>Check the price</div>
                }
              </td>
              <td>
                <button type="button" class="remove" (click)="rows.removeAt($index)">Remove</button>
              </td>
            </tr>
          }
        </tbody>
      </table>
      <button>Send</button>
    </form>
  `,
})
export class Form {
  readonly rows = new FormArray(lines());
  protected readonly form = new FormGroup({ rows: this.rows });
}

run(Form);
