import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormBuilder, FormControl, type AbstractControl } from '@angular/forms';
import fc from 'fast-check';
import * as v from 'ngx-fieldwork/validators';
import { expect, it, vi } from 'vitest';
import { z } from 'zod';

const fb = new FormBuilder().nonNullable;
const strict = signal(false);
type Row = { code: string; from: string };
const BLANK = { a: '', b: '', mode: '', inner: { c: '', d: '' }, extra: '', rows: [] as Row[] };

/** A check that fails for one value, and takes longer for some values than for others. */
function slowly(bad: string, key: string) {
  return (value: unknown) =>
    new Promise<object | null>((resolve) => {
      const text = JSON.stringify(value);
      setTimeout(
        resolve,
        (text.length % 3) * 20,
        text.includes(`"${bad}"`) ? { [key]: true } : null,
      );
    });
}

function row(limit: FormControl<string>, { code, from }: Row) {
  return v.withRules(fb.group({ code, from }), (c) => [
    v.before(c.from, limit),
    v.differs(c.code, c.from),
  ]);
}

function build(value = BLANK, withChecks = false) {
  const a = fb.control(value.a, v.required());
  const extra = fb.control('', v.integer());
  extra.setValue(value.extra);
  const pair = z
    .object({ c: z.string(), d: z.string().max(1) })
    .refine(({ c, d }) => c !== '2' || d === '2', { path: ['c'] });
  const form = fb.group({
    a,
    b: value.b,
    mode: value.mode,
    inner: fb.group(value.inner, { validators: v.schema(pair) }),
    extra,
    rows: fb.array(
      value.rows.map((one) => row(a, one)),
      [v.minItems(1), v.unique('code')],
    ),
  });
  if (withChecks) {
    const { b, inner } = form.controls;
    a.addAsyncValidators(v.remote(slowly('2', 'taken'), { debounce: 10 }));
    b.addAsyncValidators((control) => slowly('10', 'own')(control.value));
    inner.addAsyncValidators(v.remote(slowly('1', 'pair'), { debounce: 10 }));
    v.withRules(form, (c) => [
      v.when(c.extra, (read) => read(c.b) === '2', null, v.remote(slowly('10', 'late'))),
    ]);
    for (const control of [a, b, inner]) control.updateValueAndValidity();
  }
  return v.withRules(form, (c) => [
    v.before(c.a, c.b),
    v.after(c.b, c.a),
    v.matches(c.inner.controls.c, c.b),
    v.requiredWhen(c.inner.controls.d, (read) => read(c.extra) === '1' || strict()),
    v.enabledWhen(c.extra, (read) => read(c.mode) === '1'),
    v.when(c.rows, (read) => read(c.mode) === '2', [v.maxItems(2), v.unique('from')]),
    v.atLeastOne([c.b, c.inner.controls.d]),
    v.rule(c.mode, (read) =>
      read(c.rows).some(({ code }) => code === read(c.inner).c) ? { clash: true } : null,
    ),
  ]);
}

const all = (control: AbstractControl): AbstractControl[] => [
  control,
  ...Object.values<AbstractControl>(Object(control).controls ?? {}).flatMap(all),
];
const state = (form: AbstractControl) =>
  all(form).map(({ status, errors }) => ({ status, errors }));

const text = fc.constantFrom('', '1', '2', '10', 'x');
const edit = fc.record({
  kind: fc.constantFrom(
    'set',
    'set',
    'set',
    'set',
    'patch',
    'add',
    'remove',
    'move',
    'reset',
    'cycle',
    'signal',
  ),
  at: fc.nat(),
  one: text,
  two: text,
  emitEvent: fc.boolean(),
});
const edits = fc.array(edit, { maxLength: 30, size: 'max' });

function apply(
  form: ReturnType<typeof build>,
  { kind, at, one, two, emitEvent }: typeof edit extends fc.Arbitrary<infer E> ? E : never,
) {
  const { rows, a } = form.controls;
  const leaves = all(form).filter((control) => control instanceof FormControl);
  const options = { emitEvent };
  const picked = rows.at(at % rows.length);
  if (kind === 'set') leaves[at % leaves.length]!.setValue(one, options);
  if (kind === 'patch') form.patchValue({ b: one, inner: { c: two }, mode: two, a: two }, options);
  if (kind === 'add') rows.push(row(a, { code: one, from: two }), options);
  if (picked && (kind === 'remove' || kind === 'move')) rows.removeAt(at % rows.length, options);
  if (picked && kind === 'move') rows.insert(0, picked, options);
  if (kind === 'reset') form.reset(undefined, options);
  if (kind === 'cycle') {
    form.disable(options);
    form.patchValue({ mode: one, a: two }, options);
    form.enable(options);
  }
  if (kind === 'signal') {
    strict.update((on) => !on);
    TestBed.tick();
  }
}

it('after any edits, silent or not, a form has the errors of a fresh one with its values', () => {
  fc.assert(
    fc.property(edits, (steps) => {
      const form = TestBed.runInInjectionContext(build);
      for (const step of steps) {
        apply(form, step);
        expect(state(form)).toEqual(state(build(form.getRawValue())));
      }
      TestBed.resetTestingModule();
    }),
    { numRuns: 200 },
  );
});

it('and so it has with async checks once they end, however the edits overtake them', async () => {
  vi.useFakeTimers();
  await fc.assert(
    fc.asyncProperty(edits, async (steps) => {
      const form = TestBed.runInInjectionContext(() => build(BLANK, true));
      for (const step of steps) {
        apply(form, step);
        await vi.advanceTimersByTimeAsync([0, 15, 45, 400][step.at % 4]!);
        if (step.at % 5 && step !== steps.at(-1)) continue;
        const fresh = build(form.getRawValue(), true);
        await vi.runAllTimersAsync();
        expect(state(form)).toEqual(state(fresh));
      }
      TestBed.resetTestingModule();
    }),
    { numRuns: 200 },
  );
});
