import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, input, output, type TemplateRef } from '@angular/core';
import { recordOf } from 'ngx-fieldwork/internal';
import type { FieldOption } from './choice-field';

/** The radios or checkboxes of a field, each with its label and hint. */
@Component({
  selector: 'fw-option-list',
  imports: [NgTemplateOutlet],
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
        @let own = extras().includes(option) ? undefined : markup();
        <label [attr.for]="id"
          >{{ own ? '' : option.label
          }}<ng-container
            [ngTemplateOutlet]="own"
            [ngTemplateOutletContext]="{
              $implicit: recordOf(option),
              selected: chosen().includes(option),
            }"
        /></label>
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
  readonly markup = input<TemplateRef<unknown>>();
  /** The values that are among no options, for which the app has no markup. */
  readonly extras = input.required<readonly FieldOption<T>[]>();
  readonly disabled = input.required<boolean>();
  readonly invalid = input(false);
  readonly readonly = input(false);
  /** If set, the chosen option has a button of this name, since a radio cannot be unticked. */
  readonly removeLabel = input('');
  readonly removeText = input('');
  readonly removed = output();
  readonly toggled = output<{ option: FieldOption<T>; checked: boolean }>();

  protected readonly recordOf = recordOf;
}
