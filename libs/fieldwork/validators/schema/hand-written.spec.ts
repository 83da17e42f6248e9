import { FormBuilder } from '@angular/forms';
import { controlState } from 'ngx-fieldwork';
import { schema, withOutput } from 'ngx-fieldwork/validators';
import * as v from 'valibot';
import { expect, it } from 'vitest';
import { z } from 'zod';
import { input, render } from '../../test/render';

const fb = new FormBuilder().nonNullable;

it('gives fields the markers and limits of a schema, for as long as it is on the form', async () => {
  const rules = z.object({
    name: z.string().min(1),
    bio: z.string(),
    site: z.url().optional(),
    age: z.int().min(18).max(19),
    height: z.number().nullable(),
    rows: z.array(z.object({ email: z.email() })),
  });
  const rows = fb.array([fb.group({ email: '' })]);
  const form = fb.group(
    { name: '', bio: '', site: '', age: 18, height: 1, rows },
    { validators: schema(rules) },
  );
  rows.push(fb.group({ email: '' }));
  const paths = ['name', 'bio', 'site', 'age', 'height', 'rows.0.email', 'rows.1.email'];
  const marked = () => paths.filter((path) => controlState(form.get(path)!).required());
  expect(marked()).toEqual(['name', 'age', 'rows.0.email', 'rows.1.email']);

  const { user } = await render(
    '<fw-number-field label="Age" [formControl]="form.controls.age" />',
    { form },
  );
  await user.type(input(/Age/), '{ArrowUp}{ArrowUp}');
  expect(form.value.age).toBe(19);

  form.clearValidators();
  form.updateValueAndValidity();
  expect(marked()).toEqual([]);
});

it.each([
  [
    'Zod',
    z.object({
      name: z.string().min(1, 'Needed'),
      site: z.url('Bad').optional(),
      age: z.number().optional(),
    }),
  ],
  [
    'Valibot',
    v.object({
      name: v.pipe(v.string(), v.minLength(1, 'Needed')),
      site: v.optional(v.pipe(v.string(), v.url('Bad'))),
      age: v.optional(v.number()),
    }),
  ],
])('lets a blank optional member of %s pass, but no blank required one', (_, rules) => {
  const form = fb.group({ name: '', site: '', age: null }, { validators: schema(rules) });
  expect(form.controls.name.errors).toEqual({ schema: { messages: ['Needed'] } });
  form.patchValue({ name: 'Ada' });
  expect(form.valid).toBe(true);
  form.patchValue({ site: 'x' });
  expect(form.controls.site.errors).toEqual({ schema: { messages: ['Bad'] } });
});

it('leaves an app’s own rule about a blank in force', () => {
  const rules = z
    .object({ site: z.string().optional() })
    .refine(({ site }) => site !== '', { path: ['site'] });
  expect(fb.group({ site: '' }, { validators: schema(rules) }).valid).toBe(false);
});

it('gives an action the output, and never a value that the schema refuses', () => {
  const rules = z.object({
    tags: z.string().transform((text) => text.split(',')),
    site: z.url().optional(),
  });
  const save = withOutput(rules, (output) => output);
  const context = { submitter: null, abortSignal: new AbortController().signal };
  expect(save({ tags: 'a,b', site: '' }, context)).toStrictEqual({ tags: ['a', 'b'] });
  expect(() => save({ tags: 'a', site: 'x' }, context)).toThrow('its schema refuses');
});
