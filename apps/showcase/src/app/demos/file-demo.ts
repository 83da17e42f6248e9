import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
import { FwFileField } from 'ngx-fieldwork/fields';
import { fileType, maxFileSize, maxItems, required } from 'ngx-fieldwork/validators';

@Component({
  selector: 'app-file-demo',
  imports: [ReactiveFormsModule, FwFileField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-file-field
      label="Receipts"
      multiple
      hint="Up to three images or PDFs, 2 MB each"
      [formControl]="form.controls.receipts"
    />
  `,
})
export class FileDemo {
  private readonly fb = inject(NonNullableFormBuilder);

  readonly form = this.fb.group({
    receipts: this.fb.control<File[]>(
      [],
      [required(), maxItems(3), fileType(['image/*', '.pdf']), maxFileSize(2_000_000)],
    ),
  });
}
