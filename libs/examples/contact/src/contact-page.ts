import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import type { SubmitAction } from 'ngx-fieldwork';
import { FwFields, type FieldOption } from 'ngx-fieldwork/fields';
import { contactForm, type Way } from './contact-form';

@Component({
  selector: 'app-contact-page',
  imports: [ReactiveFormsModule, FwFields],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './contact-page.html',
})
export class ContactPage {
  readonly form = contactForm();

  protected readonly ways: FieldOption<Way>[] = [
    { value: 'call', label: 'Phone call' },
    { value: 'sms', label: 'Text message', hint: 'Needs a mobile number' },
    { value: 'email', label: 'Email' },
  ];
  protected readonly outcome = signal('');

  // In your app, return the request that saves them, so that the form waits for its answer.
  protected readonly save: SubmitAction<{ notify: Way }> = ({ notify }) => {
    const way = this.ways.find(({ value }) => value === notify);
    this.outcome.set(`Saved. We will reach you by ${way?.label.toLowerCase()}.`);
  };
}
