import { inject } from '@angular/core';
import { NonNullableFormBuilder, type FormControl, type FormGroup } from '@angular/forms';
import * as v from 'ngx-fieldwork/validators';

type Text = FormControl<string>;

export type ApplicationForm = FormGroup<{
  person: FormGroup<{ name: Text; email: Text; born: Text; employed: FormControl<boolean | null> }>;
  employer: FormGroup<{ company: Text }>;
  project: FormGroup<{ summary: Text; grant: FormControl<number | null> }>;
  truthful: FormControl<boolean>;
}>;

export type Application = ReturnType<ApplicationForm['getRawValue']>;

export function applicationForm(
  fb: NonNullableFormBuilder = inject(NonNullableFormBuilder),
): ApplicationForm {
  const form: ApplicationForm = fb.group({
    person: fb.group({
      name: ['', v.required()],
      email: ['', [v.required(), v.email()]],
      born: ['', [v.required(), v.minAge(18)]],
      employed: fb.control<boolean | null>(null, v.required()),
    }),
    employer: fb.group({ company: ['', v.required()] }),
    project: fb.group({
      summary: ['', [v.required(), v.maxLength(200)]],
      grant: fb.control<number | null>(null, [v.required(), v.integer(), v.range(100, 5000)]),
    }),
    truthful: [false, v.requiredTrue()],
  });
  return v.withRules(form, (c) => [
    v.enabledWhen(c.employer, (read) => read(c.person.controls.employed)),
  ]);
}
