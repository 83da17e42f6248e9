import { inject } from '@angular/core';
import { NonNullableFormBuilder, type FormControl, type FormGroup } from '@angular/forms';
import {
  email,
  emailSuggestion,
  integer,
  matches,
  max,
  min,
  password,
  remote,
  required,
  requiredTrue,
  withRules,
} from 'ngx-fieldwork/validators';
import { map } from 'rxjs';
import { UserApi, type NewUser } from './user-api';

export interface Signup extends NewUser {
  confirm: string;
}

export type SignupForm = FormGroup<{ [K in keyof Signup]: FormControl<Signup[K]> }>;

export function signupForm(
  fb: NonNullableFormBuilder = inject(NonNullableFormBuilder),
  users: UserApi = inject(UserApi),
): SignupForm {
  // It asks about the name as that will be sent, or "admin " would pass for a free one.
  const isFree = remote((name: string) =>
    users.lookUp(name.trim()).pipe(map(({ free }) => (free ? null : { taken: true }))),
  );
  const form = fb.group({
    firstName: ['', required()],
    lastName: '',
    email: ['', [required(), email(), emailSuggestion()]],
    username: ['', required(), isFree],
    password: ['', [required(), password({ minLength: 8, upper: 1, digits: 1, symbols: 1 })]],
    confirm: ['', required()],
    age: fb.control<number | null>(null, [required(), integer(), min(14), max(120)]),
    consent: [false, requiredTrue()],
  });
  return withRules(form, (c) => [matches(c.confirm, c.password)]);
}

/** What the server gets. A phone's keyboard adds a space after a word. A password stays as typed. */
export function newUserFrom({ confirm, ...user }: Signup): NewUser {
  return {
    ...user,
    firstName: user.firstName.trim(),
    lastName: user.lastName.trim(),
    username: user.username.trim(),
  };
}
