import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import type { AbstractControl } from '@angular/forms';
import { controlState } from 'ngx-fieldwork';
import { Code } from './code';

/** The panel shows no more of a list than this. */
const MOST_ITEMS = 50;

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
  protected readonly errors = computed(() =>
    this.json(Object.fromEntries(errorsIn(this.control(), []))),
  );

  protected json(value: unknown): string {
    const plain = (_key: string, inner: unknown): unknown =>
      typeof File === 'function' && inner instanceof File ? inner.name : shortened(inner);
    // An object or list of a few plain values fits on one line.
    return JSON.stringify(value, plain, 2).replace(/(?<=: )[[{][^[\]{}]{0,44}[\]}]/g, (short) =>
      short.replace(/\n\s*/g, ' '),
    );
  }
}

function shortened(value: unknown): unknown {
  if (!Array.isArray(value) || value.length <= MOST_ITEMS) return value;
  return [...value.slice(0, MOST_ITEMS), `and ${value.length - MOST_ITEMS} more`];
}

function errorsIn(control: AbstractControl, path: string[]): [string, unknown][] {
  const { errors, value } = controlState(control);
  // Rows come and go with the value.
  value();
  const { controls = {} } = Object(control);
  const children = Object.entries<AbstractControl>(
    Array.isArray(controls) ? controls.slice(0, MOST_ITEMS) : controls,
  );
  const below = children.flatMap(([name, child]) => errorsIn(child, [...path, name]));
  return errors() ? [[path.join('.'), errors()], ...below] : below;
}
