import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
import { FwSelectField } from 'ngx-fieldwork/fields';
import { required } from 'ngx-fieldwork/validators';

@Component({
  selector: 'app-select-demo',
  imports: [ReactiveFormsModule, FwSelectField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-select-field
      label="Room"
      placeholder="Choose a room"
      [options]="rooms"
      [formControl]="form.controls.room"
    />
  `,
})
export class SelectDemo {
  private readonly fb = inject(NonNullableFormBuilder);

  readonly form = this.fb.group({ room: this.fb.control<{ id: number } | null>(null, required()) });

  protected readonly rooms = [
    { value: { id: 1 }, label: 'Library', group: 'Ground floor' },
    { value: { id: 2 }, label: 'Garden room', group: 'Ground floor' },
    { value: { id: 3 }, label: 'Studio', group: 'First floor' },
    { value: { id: 4 }, label: 'Attic (taken)', group: 'First floor', disabled: true },
  ];
}
