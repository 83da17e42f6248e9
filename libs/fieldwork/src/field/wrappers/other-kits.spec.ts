import { TestBed } from '@angular/core/testing';
import { FormBuilder } from '@angular/forms';
import { MatInputModule } from '@angular/material/input';
import { errorMessages } from 'ngx-fieldwork';
import { email, matches, minLength, required, withRules } from 'ngx-fieldwork/validators';
import { describe, expect, it, vi } from 'vitest';
import {
  brokenReferences,
  button,
  errors,
  input,
  render,
  screen,
  settle,
  summary,
} from '../../../test/render';

const fb = new FormBuilder().nonNullable;

describe('in mat-form-field', () => {
  async function setUp() {
    const form = withRules(fb.group({ again: ['', required()], first: ['', required()] }), (c) => [
      matches(c.again, c.first),
    ]);
    const field = (label: string) =>
      `<mat-form-field><mat-label>${label}</mat-label><input matInput formControlName="${label.toLowerCase()}" />
        <mat-error fwErrors label="${label}" control="${label.toLowerCase()}" /></mat-form-field>`;
    const { user } = await render(
      `<form [formGroup]="form" [fwSubmit]="save"><fw-error-summary />${field('First')}${field('Again')}<button>Go</button></form>`,
      { form, save: vi.fn() },
      { imports: [MatInputModule] },
    );
    return { user, form };
  }

  it('shows a cross-field error with no ErrorStateMatcher', async () => {
    const { user } = await setUp();
    await user.type(input('First'), 'a{Tab}a{Tab}');
    expect(errors()).toEqual([]);
    await user.type(input('First'), 'b');
    expect(input('Again')).toHaveAccessibleDescription('Again must match First');
    expect(input('Again')).toBeInvalid();
    expect(brokenReferences()).toEqual([]);
  });

  it('fills the summary in page order, and is quiet again after form.reset()', async () => {
    const { user, form } = await setUp();
    await user.click(button('Go'));
    expect(summary()).toEqual(['First is required', 'Again is required']);
    await user.click(screen.getByRole('link', { name: 'Again is required' }));
    expect(input('Again')).toHaveFocus();
    form.reset();
    await settle();
    expect([errors(), document.querySelector('.mat-form-field-invalid')]).toEqual([[], null]);
  });
});

it("drives Bootstrap's classes on a plain input", async () => {
  const { user } = await render(
    `<input aria-label="City" aria-describedby="why" [class.is-invalid]="why.invalid()" [formControl]="city" />
     <div #why="fwErrors" id="why" class="invalid-feedback" fwErrors label="City" [control]="city"></div>`,
    { city: fb.control('', required()) },
  );
  expect(input('City')).not.toHaveClass('is-invalid');
  await user.keyboard('{Tab}{Tab}');
  expect(document.querySelector('.is-invalid ~ .invalid-feedback')).toHaveTextContent(
    'City is required',
  );
});

it("errorMessages gives every message as a signal, by the field's label or its own", async () => {
  const control = fb.control('a', [minLength(2), email()]);
  await render('<fw-text-field label="Email" [formControl]="control" />', { control });
  const [own, borrowed] = TestBed.runInInjectionContext(() => [
    errorMessages(control, { label: 'It' }),
    errorMessages(control),
  ]);
  expect(own()).toEqual([
    'It must be at least 2 characters',
    'It must be in the form name@example.com',
  ]);
  control.setValue('ab', { emitEvent: false });
  expect(borrowed()).toEqual(['Email must be in the form name@example.com']);
});
