import { ErrorHandler, type Provider } from '@angular/core';
import type { AbstractControl } from '@angular/forms';
import type { SubmitAction } from 'ngx-fieldwork';
import { subtree } from 'ngx-fieldwork/internal';
import { vi } from 'vitest';
import { button, render, screen, settle, summary } from './render';

export const NOT_SENT = 'The form could not be sent. Your answers are still here, so try again';

/** Renders a form with a summary, a Go button and its status. */
export async function formWith(
  form: AbstractControl,
  action: SubmitAction<never> = () => undefined,
  { fields = '', providers = [] as Provider[] } = {},
) {
  const [save, handleError] = [vi.fn(action), vi.fn()];
  const { user, fixture } = await render(
    `<form #f="fwForm" [formGroup]="form" [fwSubmit]="save">
      <fw-error-summary />${fields}<button>Go</button>
      <output>{{ f.submitting() ? 'submitting' : '' }}{{ f.succeeded() ? 'succeeded' : '' }}{{ f.failed() ? 'failed' : '' }}</output>
    </form>`,
    { form, save },
    { providers: [{ provide: ErrorHandler, useValue: { handleError } }, ...providers] },
  );
  const submit = async () => {
    await user.click(button('Go'));
    await settle();
  };
  return { user, fixture, save, handleError, submit };
}

export const status = () => screen.getByRole('status').textContent;

/** The server's messages by the path of their control, and under `''` the summary's other lines. */
export function serverMessages(form: AbstractControl) {
  const pathOf = (control: AbstractControl): string[] =>
    control.parent
      ? [
          ...pathOf(control.parent),
          Object.entries(control.parent.controls).find(([, one]) => one === control)![0],
        ]
      : [];
  const placed = subtree(form).filter((control) => control.hasError('server'));
  const notes = summary().slice(0, summary().length - placed.length);
  return Object.fromEntries([
    ...placed.map((one) => [pathOf(one).join('.'), one.getError('server').messages.join('|')]),
    ...(notes.length ? [['', notes.join('|')]] : []),
  ]);
}
