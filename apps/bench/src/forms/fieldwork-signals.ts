import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import {
  form,
  FormField,
  FormRoot,
  minLength,
  required,
  type SchemaPath,
} from '@angular/forms/signals';
import { FwErrorSummary } from 'ngx-fieldwork';
import { FwTextField } from 'ngx-fieldwork/fields';
import { FwFormField, FwFormRoot } from 'ngx-fieldwork/signals';
import { byName, NAMES, run } from '../run';

@Component({
  selector: 'app-form',
  imports: [FormRoot, FormField, FwFormRoot, FwFormField, FwErrorSummary, FwTextField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form [formRoot]="form">
      <fw-error-summary />
      @for (name of names; track name) {
        <fw-text-field [label]="name" [formField]="form[name]!" />
      }
      <button>Send</button>
    </form>
  `,
})
export class Form {
  protected readonly names = NAMES;
  protected readonly form = form(
    signal(byName(NAMES, () => '')),
    (paths) => {
      for (const name of NAMES) {
        const path = paths[name] as SchemaPath<string>;
        required(path);
        minLength(path, 3);
      }
    },
    { submission: { action: async () => undefined } },
  );
}

run(Form);
