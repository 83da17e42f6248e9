import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { FormField, FormRoot } from '@angular/forms/signals';
import { run } from '../run';
import { linesForm } from '../signal-lines';

/** Angular's share of table-signals.ts: the same form, as many rows drawn, and a count of errors. */
@Component({
  selector: 'app-form',
  imports: [FormRoot, FormField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form [formRoot]="form">
      @if (form().touched()) {
        <p class="problems">{{ form().errorSummary().length }}</p>
      }
      @for (row of drawn(); track row) {
        <div>
          <input aria-label="Code" [formField]="row.code" />
          <input aria-label="Name" [formField]="row.name" />
          <input type="number" aria-label="Quantity" [formField]="row.quantity" />
          <input type="number" aria-label="Price" [formField]="row.price" />
          <button type="button" class="remove" (click)="remove($index)">Remove</button>
        </div>
      }
      <button [attr.data-invalid]="form().invalid()">Send</button>
    </form>
  `,
})
export class Form {
  readonly form = linesForm();
  protected readonly drawn = computed(() => [...this.form.rows].slice(0, 25));

  protected remove(index: number): void {
    this.form.rows().value.update((rows) => rows.filter((_, at) => at !== index));
  }
}

run(Form);
