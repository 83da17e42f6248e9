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
          [attr.aria-readonly]="readonly() || null"
          (change)="toggled.emit({ option, checked: box.checked })"
        />
        <label [attr.for]="id">{{ option.label }}</label>
        @if (removeLabel() && chosen().includes(option)) {
          <button
            type="button"
            class="fw-box-button"
            [disabled]="disabled()"
            [attr.aria-label]="removeLabel()"
            (click)="box.focus(); removed.emit()"
          >
            {{ removeText() }}
          </button>
        }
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
  readonly readonly = input(false);
  /** If set, the chosen option has a button of this name, since a radio cannot be unticked. */
  readonly removeLabel = input('');
  readonly removeText = input('');
  readonly removed = output();
  readonly toggled = output<{ option: FieldOption<T>; checked: boolean }>();
}
