import { HttpClient } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
import { MAT_DIALOG_DATA, MatDialogModule, MatDialogRef } from '@angular/material/dialog';
import { MatInputModule } from '@angular/material/input';
import { FwErrorSummary, FwForm } from 'ngx-fieldwork';
import { FwMaterial } from 'ngx-fieldwork/material';
import { required } from 'ngx-fieldwork/validators';
import { tap, type Observable } from 'rxjs';

@Component({
  selector: 'app-rename-dialog',
  imports: [
    ReactiveFormsModule,
    MatDialogModule,
    MatInputModule,
    FwForm,
    FwErrorSummary,
    FwMaterial,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <h2 mat-dialog-title>Rename</h2>
    <mat-dialog-content>
      <form id="rename" [formGroup]="form" [fwSubmit]="save">
        <fw-error-summary headingLevel="3" />
        <mat-form-field>
          <mat-label>Name</mat-label>
          <input matInput formControlName="name" />
          <mat-error fwErrors />
        </mat-form-field>
      </form>
    </mat-dialog-content>
    <mat-dialog-actions>
      <button type="button" mat-dialog-close>Cancel</button>
      <button form="rename">Save</button>
    </mat-dialog-actions>
  `,
})
export class RenameDialog {
  readonly #http = inject(HttpClient);
  readonly #dialog = inject(MatDialogRef);

  readonly form = inject(NonNullableFormBuilder).group({
    name: [inject<string>(MAT_DIALOG_DATA), required()],
  });
  readonly save = (value: { name: string }): Observable<unknown> =>
    this.#http.put('/api/name', value).pipe(tap(() => this.#dialog.close(value.name)));
}
