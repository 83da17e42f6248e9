import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { NgControl } from '@angular/forms';
import { FwFrame, FwInput } from 'ngx-fieldwork';
import { isReplayed, keyOf, OptionsStatus } from 'ngx-fieldwork/internal';
import { SingleChoiceField, type FieldOption } from '../choice-field';

/**
 * A native select over values of any type.
 *
 * @example
 * <fw-select-field label="Country" placeholder="Choose" [options]="countries" [formControl]="country" />
 */
@Component({
  selector: 'fw-select-field',
  imports: [FwFrame, FwInput, NgTemplateOutlet, OptionsStatus],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-frame [field]="this">
      <ng-content select="[fwHint]" ngProjectAs="[fwHint]" />
      <div class="fw-box fw-select">
        <ng-content select="[fwPrefix]" />
        <select
          #select
          fwInput
          [fwDescribedBy]="isRequired() ? inputId() + '-required' : null"
          [attr.name]="name() || directive.name"
          [attr.autocomplete]="autocomplete()"
          [attr.data-empty]="chosen() ? null : ''"
          [attr.aria-readonly]="fwReadonly() || null"
          (change)="isReplayed($event) || choose(select)"
        >
          @if (placeholder() !== undefined || !chosen() || holdsExtra()) {
            <option
              value=""
              data-index="-1"
              [disabled]="fwReadonly() ? chosen() : isRequired() && !holdsExtra()"
              [attr.selected]="chosen() ? null : ''"
              [textContent]="placeholder() ?? ''"
            ></option>
          }
          @for (section of sections(); track $index) {
            <ng-template #items>
              @for (item of section.items; track $index) {
                <option
                  [value]="item.key"
                  [disabled]="fwReadonly() ? !isChosen(item.option) : item.option.disabled"
                  [attr.data-index]="item.index"
                  [attr.selected]="isChosen(item.option) ? '' : null"
                  [textContent]="item.option.label"
                ></option>
              }
            </ng-template>
            @if (section.group) {
              <optgroup [attr.label]="section.group">
                <ng-container [ngTemplateOutlet]="items" />
              </optgroup>
            } @else {
              <ng-container [ngTemplateOutlet]="items" />
            }
          }
        </select>
        <ng-content select="[fwSuffix]" />
      </div>
      @if (hasStatus(source)) {
        <fw-options-status [source]="source" />
      }
      @if (isRequired()) {
        <!-- Orca ignores aria-required on a select. -->
        <span hidden [id]="inputId() + '-required'">{{ text('ui.required') }}</span>
      }
    </fw-frame>
    <span hidden data-unused><ng-content /></span>
  `,
})
export class FwSelectField<T, R = never, P = never> extends SingleChoiceField<T, R, P> {
  /** The text for "nothing chosen". Choosing it empties the control, unless that is required. */
  readonly placeholder = input<string>();
  /** The select's name, which helps autofill. The default is the control's name. */
  readonly name = input<string>();
  /** What the browser may fill in, such as `country`. */
  readonly autocomplete = input<string>();

  /** @internal */
  protected readonly isReplayed = isReplayed;
  protected readonly directive = inject(NgControl, { self: true });

  /** The options, with those of one group brought together where the first of them stands. */
  protected readonly sections = computed(() => {
    const sections: {
      group?: string;
      items: { option: FieldOption<T>; index: number; key: unknown }[];
    }[] = [];
    this.items().forEach((option, index) => {
      const { group, value } = option;
      const key = keyOf(value, this.optionKey());
      // Autofill goes by an option's native value, such as a country code.
      const item = { option, index, key: typeof key === 'object' ? `#${index}` : key };
      const section = (group ? sections : sections.slice(-1)).find((one) => one.group === group);
      if (section) section.items.push(item);
      else sections.push({ group, items: [item] });
    });
    return sections;
  });

  protected choose(select: HTMLSelectElement): void {
    const option = this.items()[Number(select.options[select.selectedIndex]?.dataset['index'])];
    if (option) this.take(option.value);
    else this.empty();
  }
}
