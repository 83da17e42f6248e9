import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { FormGroup, ReactiveFormsModule } from '@angular/forms';
import { withFormlyFormField } from '@ngx-formly/bootstrap/form-field';
import { withFormlyFieldInput } from '@ngx-formly/bootstrap/input';
import { FormlyForm, provideFormlyCore, type FormlyFieldConfig } from '@ngx-formly/core';
import { FormlyJsonschema } from '@ngx-formly/core/json-schema';
import { run } from '../run';
import { SCHEMA } from '../schema';

@Component({
  selector: 'app-form',
  imports: [ReactiveFormsModule, FormlyForm],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form [formGroup]="form">
      <formly-form [form]="form" [fields]="fields" [model]="model" />
      <button>Send</button>
    </form>
  `,
})
export class Form {
  protected readonly form = new FormGroup({});
  protected readonly model = {};
  protected readonly fields = [inject(FormlyJsonschema).toFieldConfig(SCHEMA)];
}

const config = {
  types: [{ name: 'object', extends: 'formly-group' }],
  validationMessages: [
    { name: 'required', message: (_: unknown, { key }: FormlyFieldConfig) => `${key} is required` },
    { name: 'minLength', message: 'It must be at least 3 characters' },
  ],
};

run(Form, {
  providers: [provideFormlyCore([withFormlyFormField(), withFormlyFieldInput(), config])],
});
