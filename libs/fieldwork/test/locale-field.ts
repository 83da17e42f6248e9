import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, type ValidatorFn } from '@angular/forms';
import { fireEvent } from '@testing-library/dom';
import { provideFieldwork } from 'ngx-fieldwork';
import { input, render } from './render';

/** Renders one field, labelled X, whose locale can be switched. */
export async function localeField(element: string, tag = 'en-US', validators: ValidatorFn[] = []) {
  const locale = signal(tag);
  const control = new FormControl<unknown>(null, validators);
  const { user } = await render(
    `<${element} label="X" [formControl]="control" />`,
    { control },
    {
      providers: [provideFieldwork({ locale })],
    },
  );
  const box = input('X');
  return {
    user,
    control,
    box,
    switchTo(next: string) {
      locale.set(next);
      TestBed.tick();
    },
    /** The value that a text gives, or the key of its parse error. */
    read(text: string) {
      fireEvent.input(box, { target: { value: text } });
      return Object.keys(control.getError('parse') ?? {})[0] ?? control.value;
    },
  };
}
