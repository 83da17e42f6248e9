import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import type { AbstractControl } from '@angular/forms';
import { controlState } from 'ngx-fieldwork';
import { Code } from './code';
import { errorsText, jsonText } from './state-text';

@Component({
  selector: 'app-state-panel',
  imports: [Code],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'panel', dir: 'ltr' },
  template: `
    <h2>Live state</h2>
    <p class="badges">
      <span [attr.data-status]="state.status()">{{ state.status().toLowerCase() }}</span>
      <span>{{ state.dirty() ? 'dirty' : 'pristine' }}</span>
      <span>{{ state.touched() ? 'touched' : 'untouched' }}</span>
    </p>
    <h3>Value</h3>
    <app-code label="Value" [text]="json(state.value())" />
    <h3>Errors</h3>
    <app-code label="Errors" [text]="errors()" />
  `,
})
export class StatePanel {
  readonly control = input.required<AbstractControl>();

  protected readonly state = controlState(this.control);
  protected readonly errors = computed(() => errorsText(this.control()));
  protected readonly json = jsonText;
}
