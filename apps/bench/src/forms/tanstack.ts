import { ChangeDetectionStrategy, Component } from '@angular/core';
import { injectForm, TanStackField } from '@tanstack/angular-form';
import { byName, NAMES, run } from '../run';

@Component({
  selector: 'app-form',
  imports: [TanStackField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form (submit)="$event.preventDefault(); form.handleSubmit()">
      @for (item of fields; track item) {
        <div
          #field="field"
          [tanstackField]="form"
          [name]="item.name"
          [validators]="item.validators"
        >
          @let state = field.api.state;
          @let wrong = state.meta.isTouched && state.meta.errors.length > 0;
          <label [for]="item.name">{{ item.name }}</label>
          <input
            #box
            [id]="item.name"
            [value]="state.value"
            [attr.aria-invalid]="wrong || null"
            [attr.aria-describedby]="wrong ? item.name + '-error' : null"
            (input)="field.api.handleChange(box.value)"
            (blur)="field.api.handleBlur()"
          />
          @if (wrong) {
            <div [id]="item.name + '-error'">{{ state.meta.errors[0] }}</div>
          }
        </div>
      }
      <button>Send</button>
    </form>
  `,
})
export class Form {
  protected readonly form = injectForm({
    defaultValues: byName(NAMES, () => ''),
    // Otherwise one known error ends a submit before the other fields are checked.
    canSubmitWhenInvalid: true,
  });
  protected readonly fields = NAMES.map((name) => ({
    name,
    validators: {
      onChange: ({ value }: { value: string }) => {
        if (!value) return `${name} is required`;
        return value.length < 3 ? `${name} must be at least 3 characters` : undefined;
      },
    },
  }));
}

run(Form);
