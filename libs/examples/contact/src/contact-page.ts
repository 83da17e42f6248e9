import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { FwErrorSummary, FwFieldset, FwForm } from 'ngx-fieldwork';
import { FwDateField, FwRadioField, FwTextField } from 'ngx-fieldwork/fields';
import { contactForm } from './contact-form';

@Component({
  selector: 'app-contact-page',
  imports: [
    ReactiveFormsModule,
    FwForm,
    FwErrorSummary,
    FwFieldset,
    FwTextField,
    FwRadioField,
    FwDateField,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './contact-page.html',
})
export class ContactPage {
  readonly form = contactForm();

  protected readonly ways = [
    { value: 'call', label: 'Phone call' },
    { value: 'sms', label: 'Text message', hint: 'Needs a mobile number' },
    { value: 'email', label: 'Email' },
  ] as const;
  protected readonly saved = signal('');
  protected readonly save = ({ notify }: { notify: string }): void => this.saved.set(notify);
}
