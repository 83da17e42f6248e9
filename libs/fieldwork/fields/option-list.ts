import { ChangeDetectionStrategy, Component, input, output } from '@angular/core';
import type { FieldOption } from './choice-field';

/** The radios or checkboxes of a field, each with its label and hint. */
@Component({
  selector: 'fw-option-list',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'fw-options' },
  template: `
    @for (option of options(); track $index) {
      @let id = name() + '-' + $index;
      <div class="fw-option">
        <input
          #box
          class="fw-input"
          [attr.type]="type()"
          [attr.name]="name()"
          [id]="id"
          [disabled]="disabled() || option.disabled"
          [attr.data-index]="$index"
          [attr.checked]="chosen().includes(option) ? '' : null"
          [attr.aria-describedby]="option.hint ? id + '-hint' : null"
          [attr.aria-invalid]="invalid() || null"
          (change)="toggled.emit({ option, checked: box.checked })"
        />
        <label [attr.for]="id">{{ option.label }}</label>
        @if (option.hint) {
          <div class="fw-hint" [id]="id + '-hint'">{{ option.hint }}</div>
        }
      </div>
    }
  `,
})
export class OptionList<T> {
  readonly type = input.required<'radio' | 'checkbox'>();
  readonly name = input.required<string>();
  readonly options = input.required<readonly FieldOption<T>[] | null | undefined>();
  readonly chosen = input.required<readonly (FieldOption<T> | undefined)[]>();
  readonly disabled = input.required<boolean>();
  readonly invalid = input(false);
  readonly toggled = output<{ option: FieldOption<T>; checked: boolean }>();
}
