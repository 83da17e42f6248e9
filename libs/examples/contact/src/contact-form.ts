import { inject } from '@angular/core';
import { NonNullableFormBuilder, type FormControl, type FormGroup } from '@angular/forms';
import { phone } from 'ngx-fieldwork/phone';
import { after, atLeastOne, email, requiredWhen, withRules } from 'ngx-fieldwork/validators';

type Text = FormControl<string>;

export type Way = 'call' | 'sms' | 'email';

export type ContactForm = FormGroup<{
  notify: FormControl<Way>;
  email: Text;
  phones: FormGroup<{ mobile: Text; home: Text }>;
  away: FormGroup<{ from: Text; until: Text }>;
}>;

export function contactForm(
  fb: NonNullableFormBuilder = inject(NonNullableFormBuilder),
): ContactForm {
  const british = phone({ country: 'GB' });
  const form: ContactForm = fb.group({
    notify: fb.control<Way>('call'),
    email: ['', email()],
    phones: fb.group({ mobile: ['', british], home: ['', british] }),
    away: fb.group({ from: '', until: '' }),
  });
  return withRules(form, ({ notify, email, phones, away: { controls: away } }) => [
    atLeastOne(phones),
    requiredWhen(email, (read) => read(notify) === 'email'),
    requiredWhen(phones.controls.mobile, (read) => read(notify) === 'sms'),
    requiredWhen(away.from, (read) => read(away.until)),
    after(away.until, away.from, { orSame: true }),
  ]);
}
