import { FormBuilder, FormControl, FormGroup } from '@angular/forms';
import { required, schema } from 'ngx-fieldwork/validators';
import * as valibot from 'valibot';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { button, deferred, errors, input, render, settle, summary } from '../../test/render';
import { formWith } from '../../test/submitted-form';

const fb = new FormBuilder().nonNullable;
const issue = (...messages: string[]) => ({ schema: { messages } });

describe.each([
  [
    'Zod',
    z.object({
      name: z
        .string()
        .min(2, 'Short')
        .regex(/^[A-Z]/, 'Capital'),
      rows: z.array(z.object({ n: z.number().min(1, 'Low') })),
      tags: z.array(z.string().min(1, 'Blank')),
      ghost: z.string('Missing'),
    }),
  ],
  [
    'Valibot',
    valibot.object(
      {
        name: valibot.pipe(
          valibot.string(),
          valibot.minLength(2, 'Short'),
          valibot.regex(/^[A-Z]/, 'Capital'),
        ),
        rows: valibot.array(
          valibot.object({ n: valibot.pipe(valibot.number(), valibot.minValue(1, 'Low')) }),
        ),
        tags: valibot.array(valibot.pipe(valibot.string(), valibot.minLength(1, 'Blank'))),
        ghost: valibot.string(),
      },
      'Missing',
    ),
  ],
])('schema with %s', (_name, standard) => {
  it('puts each issue on the control at its path, or the nearest one', () => {
    const form = fb.group(
      {
        name: 'a',
        rows: fb.array([fb.group({ n: 1 }), fb.group({ n: 0 })]),
        tags: fb.control(['a', '']),
      },
      { validators: schema(standard) },
    );
    const found = () =>
      ['name', 'rows.0.n', 'rows.1.n', 'tags'].map((path) => form.get(path)!.errors);
    expect([...found(), form.errors]).toEqual([
      issue('Short', 'Capital'),
      null,
      issue('Low'),
      issue('Blank'),
      issue('Missing'),
    ]);
    form.patchValue({ name: 'Al', rows: [{ n: 0 }, { n: 1 }], tags: [] }, { emitEvent: false });
    expect(found()).toEqual([null, issue('Low'), null, null]);
  });
});

type Check = (name: string) => Promise<boolean>;
describe.each([
  [
    'Zod',
    (check: Check) => z.object({ name: z.string().refine(async (name) => check(name), 'Taken') }),
  ],
  [
    'Valibot',
    (check: Check) =>
      valibot.objectAsync({
        name: valibot.pipeAsync(valibot.string(), valibot.checkAsync(check, 'Taken')),
      }),
  ],
])('an async schema with %s', (_name, make) => {
  async function setUp(check: Check, city = 'Oslo') {
    const form = fb.group(
      { name: 'ok', city: [city, required()] },
      { validators: schema(make(check)) },
    );
    const save = vi.fn();
    const { user } = await render(
      '<form [formGroup]="form" [fwSubmit]="save"><fw-error-summary /><fw-text-field label="Name" formControlName="name" /><button>Go</button></form>',
      { form, save },
    );
    return { form, save, user };
  }

  it('is waited for by submit, and drops an answer about an old value', async () => {
    const answers = { ok: deferred<boolean>(), oka: deferred<boolean>() };
    const { form, save, user } = await setUp((name) => answers[name as 'ok'].promise);
    await user.type(input('Name'), 'a{Enter}');
    answers.ok.resolve(true);
    await settle();
    expect(form.status).toBe('PENDING');
    answers.oka.resolve(false);
    await settle();
    expect([errors(), save.mock.calls]).toEqual([['Taken'], []]);
    await user.type(input('Name'), '{Backspace}{Enter}');
    expect(save).toHaveBeenCalledOnce();
  });

  it('shows its issues while another control is invalid, and does not ask twice', async () => {
    const check = vi.fn(async () => false);
    const { form } = await setUp(check, '');
    expect(form.controls.name.errors).toEqual(issue('Taken'));
    check.mockClear();
    form.updateValueAndValidity();
    expect([form.status, check.mock.calls]).toEqual(['INVALID', []]);
  });
});

it('a schema that fails blocks with a message, and is tried again on submit', async () => {
  const check = vi.fn<Check>().mockRejectedValue(new Error('offline'));
  const standard = valibot.objectAsync({
    name: valibot.pipeAsync(valibot.string(), valibot.checkAsync(check)),
  });
  const form = fb.group({ name: 'a' }, { validators: schema(standard) });
  const save = vi.fn();
  const { user } = await render(
    '<form [formGroup]="form" [fwSubmit]="save"><fw-error-summary /><button>Go</button></form>',
    { form, save },
  );
  await user.click(button('Go'));
  expect(summary()).toEqual(['This form could not be checked. Submit the form to try again']);
  check.mockResolvedValue(true);
  await user.click(button('Go'));
  expect(save).toHaveBeenCalledOnce();
});

it('a schema validates a single control', () => {
  expect(fb.control('a', schema(z.email('Email'))).errors).toEqual(issue('Email'));
});

it.each([
  ['at once', () => ({ issues: [] })],
  ['later', async () => ({ issues: [] })],
])(
  'a schema that fails %s with no issue makes the form invalid, and says so',
  async (_, validate) => {
    const standard = { '~standard': { version: 1, vendor: 'test', validate } } as const;
    const form = new FormGroup({ name: new FormControl('Ada') }, schema(standard));
    const { submit, save } = await formWith(form);
    await submit();
    expect(save).not.toHaveBeenCalled();
    expect(summary()).toEqual(['This form was not accepted. Check it and try again']);
  },
);
