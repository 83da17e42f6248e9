import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
import { FwTagsField } from 'ngx-fieldwork/fields';
import { eachItem, email, maxItems, required } from 'ngx-fieldwork/validators';

@Component({
  selector: 'app-tags-demo',
  imports: [ReactiveFormsModule, FwTagsField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-tags-field
      label="Topics"
      hint="Up to five. Press Enter or a comma after each"
      [suggestions]="['Accessibility', 'Angular', 'Forms', 'Signals', 'Testing']"
      [formControl]="form.controls.topics"
    />
    <fw-tags-field
      label="Guests"
      hint="Paste addresses from a mail or a spreadsheet"
      [formControl]="form.controls.guests"
    />
  `,
})
export class TagsDemo {
  private readonly fb = inject(NonNullableFormBuilder);

  readonly form = this.fb.group({
    topics: this.fb.control(['Angular', 'Forms'], maxItems(5)),
    guests: this.fb.control<string[]>([], [required(), eachItem(email())]),
  });
}
