import {
  ApplicationRef,
  ChangeDetectionStrategy,
  Component,
  reflectComponentType,
  type EnvironmentProviders,
  type Provider,
  type Type,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormsModule, ReactiveFormsModule } from '@angular/forms';
import { screen } from '@testing-library/dom';
import { userEvent } from '@testing-library/user-event';
import { FwErrors, FwErrorSummary, FwField, FwFieldset, FwForm } from 'ngx-fieldwork';
import { FwCalendar, FwDateRangeField, FwMonthField } from 'ngx-fieldwork/calendar';
import { FwComboboxField } from 'ngx-fieldwork/combobox';
import * as fields from 'ngx-fieldwork/fields';
import { FwMask } from 'ngx-fieldwork/mask';
import { FwPhoneField } from 'ngx-fieldwork/phone-field';
import { FwUploadField } from 'ngx-fieldwork/upload';

export { screen };

export const KIT: unknown[] = [
  FwCalendar,
  FwComboboxField,
  FwDateRangeField,
  FwErrors,
  FwErrorSummary,
  FwField,
  FwFieldset,
  FwForm,
  FwMask,
  FwMonthField,
  FwPhoneField,
  FwUploadField,
  ...Object.values(fields).filter((item) => reflectComponentType(item as Type<unknown>)),
];

/** Lets promises, zero timers and change detection run. */
export async function settle() {
  await new Promise((resolve) => setTimeout(resolve));
  await TestBed.inject(ApplicationRef).whenStable();
}

export const user = () => userEvent.setup({ advanceTimers: settle });

/** Makes an OnPush component whose members are `members`. */
export function component<T extends object>(metadata: Component, members: T) {
  const type = function (this: T) {
    Object.assign(this, members);
  } as unknown as Type<T>;
  return Component({ changeDetection: ChangeDetectionStrategy.OnPush, ...metadata })(type);
}

/** Renders a template, zoneless, with the kit and both forms modules imported. */
export async function render<T extends object>(
  template: string,
  members: T = {} as T,
  options: {
    providers?: (Provider | EnvironmentProviders)[];
    imports?: unknown[];
    modules?: unknown[];
  } = {},
) {
  const { providers = [], imports = [], modules = [ReactiveFormsModule, FormsModule] } = options;
  if (providers.length) TestBed.configureTestingModule({ providers });
  const fixture = TestBed.createComponent(
    component({ template, imports: [...KIT, ...modules, ...imports] as Type<unknown>[] }, members),
  );
  fixture.detectChanges();
  await settle();
  return { fixture, host: fixture.componentInstance as T, user: user() };
}

export const input = (label: string | RegExp) =>
  screen.getByLabelText<HTMLInputElement>(label, { selector: 'input,select,textarea' });
export const button = (name: string | RegExp) => screen.getByRole('button', { name });

const texts = (selector: string) =>
  [...document.querySelectorAll(selector)].map((element) => element.textContent!.trim());

/** The errors shown beside fields, in page order. */
export const errors = () => texts('.fw-message[data-kind=error]');
/** The lines of the summary. */
export const summary = () => texts('fw-error-summary li');

/** The ids that are named by `for` or an ARIA attribute but do not stand exactly once. */
export function brokenReferences(root: ParentNode = document) {
  const ids = [...root.querySelectorAll('[id]')].map(({ id }) => id);
  const named = ['for', 'aria-describedby', 'aria-labelledby', 'aria-controls'].flatMap((name) =>
    [...root.querySelectorAll(`[${name}]`)].flatMap((e) => e.getAttribute(name)!.split(' ')),
  );
  return [...ids, ...named].filter((id) => ids.filter((other) => other === id).length !== 1);
}

export function deferred<T = void>() {
  let resolve!: (value: T) => void;
  let reject!: (reason: unknown) => void;
  const promise = new Promise<T>((yes, no) => ([resolve, reject] = [yes, no]));
  return { promise, resolve, reject };
}
