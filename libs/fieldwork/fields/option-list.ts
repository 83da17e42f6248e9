import { NgTemplateOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  computed,
  input,
  output,
  type TemplateRef,
} from '@angular/core';
import { hasMovedOn, isReplayed, PressGuard, recordOf } from 'ngx-fieldwork/internal';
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
      @let isChosen = chosenSet().has(option);
      <div class="fw-option">
        <input
          #box
          class="fw-input"
          [attr.type]="type()"
          [attr.name]="name()"
          [id]="id"
          [disabled]="disabled() || option.disabled"
          [attr.data-index]="$index"
          [attr.checked]="isChosen ? '' : null"
          [attr.aria-describedby]="option.hint ? id + '-hint' : null"
          [attr.aria-invalid]="invalid() || null"
          [attr.aria-readonly]="readonly() || null"
          (change)="toggle(option, box, $event)"
        />
        @let own = extraSet().has(option) ? undefined : markup();
        <label [attr.for]="id"
          ><bdi>{{ own ? '' : option.label }}</bdi
          ><ng-container
            [ngTemplateOutlet]="own"
            [ngTemplateOutletContext]="{
              $implicit: recordOf(option),
              selected: isChosen,
            }"
        /></label>
        @if (removeLabel() && isChosen) {
          <button
            type="button"
            class="fw-box-button"
            [disabled]="disabled()"
            [attr.aria-label]="removeLabel()"
            (click)="remove(box, $event)"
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

  readonly #presses = new PressGuard();

  protected readonly recordOf = recordOf;
  protected readonly chosenSet = computed(() => new Set(this.chosen()));
  protected readonly extraSet = computed(() => new Set(this.extras()));

  protected toggle(option: FieldOption<T>, { checked }: HTMLInputElement, change: Event): void {
    if (!isReplayed(change)) this.toggled.emit({ option, checked });
  }

  protected remove(box: HTMLInputElement, click: MouseEvent): void {
    if (!this.#presses.counts(click)) return;
    if (!hasMovedOn(click)) box.focus();
    this.removed.emit();
  }
}
