import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import {
  form,
  FormField,
  FormRoot,
  minLength,
  required,
  type SchemaPath,
} from '@angular/forms/signals';
import { byName, NAMES, run } from '../run';

@Component({
  selector: 'app-form',
  imports: [FormRoot, FormField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form [formRoot]="form">
      @for (name of names; track name) {
        @let field = form[name]!;
        @let wrong = field().touched() && field().invalid();
        <div>
          <label [for]="name">{{ name }}</label>
          <input
            [id]="name"
            [formField]="field"
            [attr.aria-invalid]="wrong || null"
            [attr.aria-describedby]="wrong ? name + '-error' : null"
          />
          @if (wrong) {
            <div [id]="name + '-error'">{{ field().errors()[0]?.message }}</div>
          }
        </div>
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
        required(path, { message: `${name} is required` });
        minLength(path, 3, { message: `${name} must be at least 3 characters` });
      }
    },
    { submission: { action: async () => undefined } },
  );
}

run(Form);
