import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { FwCheckboxGroupField, FwTagsField } from 'ngx-fieldwork/fields';
import { NAMES, run } from '../run';

/** An empty tags field, and a checkbox group with `?fields=` options, all ticked. */
@Component({
  selector: 'app-form',
  imports: [ReactiveFormsModule, FwTagsField, FwCheckboxGroupField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-tags-field label="Tags" [formControl]="tags" />
    <fw-checkbox-group-field label="Options" [options]="options" [formControl]="ticked" />
  `,
})
export class Form {
  readonly tags = new FormControl<string[]>([], { nonNullable: true });
  readonly ticked = new FormControl(NAMES, { nonNullable: true });
  protected readonly options = NAMES.map((name) => ({ value: name, label: name }));
}

run(Form);
