import { ChangeDetectorRef, Directive, Input, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, FormGroup, Validators, type AbstractControl } from '@angular/forms';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { input, render, settle } from '../../test/render';

const namesOf = (count: number) => Array.from({ length: count }, (_, index) => `f${index}`);
const groupOf = (names: string[], validator?: (group: AbstractControl) => null) =>
  new FormGroup<Record<string, FormControl>>(
    Object.fromEntries(names.map((name) => [name, new FormControl('a')])),
    validator,
  );

describe.each(['[formControl]="form.controls[name]"', '[formControlName]="name"'])(
  'bound by %s',
  (binding) => {
    const runsFor = async (count: number, tag: string) => {
      TestBed.resetTestingModule();
      const validator = vi.fn(() => null);
      const names = namesOf(count);
      await render(
        `<form [formGroup]="form">@for (name of names; track name) {<${tag} ${binding} />}</form>`,
        { form: groupOf(names, validator), names },
      );
      return validator.mock.calls.length;
    };
    const FIELD = 'fw-text-field [label]="name"';

    it('a large group is recalculated as often for 120 fields as for 60', async () => {
      expect(await runsFor(120, FIELD)).toBe(await runsFor(60, FIELD));
      expect(await runsFor(120, 'input')).toBe((await runsFor(60, 'input')) + 60);
    });

    it('a small group is left to Angular', async () => {
      expect(await runsFor(50, FIELD)).toBe(await runsFor(50, 'input'));
    });

    it.each([
      ['removed', 'setValue'],
      ['removed', 'revalidate'],
      ['given another group', 'setValue'],
      ['given another group', 'revalidate'],
    ])('once its fields are %s, each silent %s reaches a large group', async (fate, act) => {
      const seen: unknown[] = [];
      const first = groupOf(namesOf(60), ({ value }) => (seen.push(value.f1), null));
      const { host } = await render(
        `@let form = group();
        <form [formGroup]="form">@for (name of names(); track name) {<${FIELD} ${binding} />}</form>`,
        { group: signal(first), names: signal(namesOf(2)) },
      );
      if (fate === 'removed') host.names.set([]);
      else host.group.set(groupOf(namesOf(60)));
      await settle();

      seen.length = 0;
      for (const name of namesOf(2)) {
        if (act === 'setValue') first.controls[name]!.setValue('b', { emitEvent: false });
        else first.controls[name]!.updateValueAndValidity({ emitEvent: false });
      }
      expect(seen).toEqual(['a', act === 'setValue' ? 'b' : 'a']);
    });
  },
);

it('a field that is shown later recalculates its large group, as do edits and the app', async () => {
  const names = namesOf(60);
  const form = groupOf(names);
  const { fixture, host, user } = await render(
    `@for (name of names; track name) {<fw-text-field [label]="name" [formControl]="form.controls[name]" />}`,
    { form, names: names.slice(1) },
  );
  const show = async (shown: string[]) => {
    host.names = shown;
    fixture.componentRef.injector.get(ChangeDetectorRef).markForCheck();
    await settle();
  };

  form.addValidators(({ value }) => (value.f1 === 'a' ? { wrong: true } : null));
  await show(names);
  expect(form.errors).toEqual({ wrong: true });

  const sources: AbstractControl[] = [];
  form.events.subscribe(({ source }) => sources.push(source));
  await user.type(input('f1'), 'b');
  expect([form.errors, sources[0]]).toEqual([null, form.controls['f1']]);

  await show([]);
  form.controls['f1']!.setValue('a', { emitEvent: false });
  expect(form.errors).toEqual({ wrong: true });
});

/** What an app's component may do to the form in between two bindings. */
const MEDDLING = {
  nothing: () => undefined,
  register: (form, name) => {
    Reflect.deleteProperty(form.controls, name);
    form.registerControl(name, new FormControl('', Validators.required));
  },
  addValidator: (form, name) => form.get(name)!.addValidators(Validators.minLength(2)),
  setErrors: (form, name) => form.get(name)!.setErrors({ taken: true }),
  disable: (form, name) => form.get(name)!.disable({ emitEvent: false }),
  empty: (form, name) => form.get(name)!.setValue('', { emitEvent: false }),
  check: (form, name) => form.get(name)!.addAsyncValidators(() => new Promise(() => undefined)),
} satisfies Record<string, (form: FormGroup, name: string) => unknown>;

@Directive({ selector: '[meddle]' })
class Meddle {
  @Input() set meddle(act: () => void) {
    act();
  }
}

it('a large group ends in the state that plain inputs would leave it in', async () => {
  const names = namesOf(52);
  const stateAfter = async (tag: string, acts: (keyof typeof MEDDLING)[], sets: boolean) => {
    TestBed.resetTestingModule();
    // The usual hand-made password match: the group's validator puts an error on a child.
    const form = groupOf(names, (group) => {
      if (sets) group.get('f51')!.setErrors({ mismatch: true });
      return null;
    });
    const root = new FormGroup({ form });
    const rows = names.map((name, index) => ({
      name,
      act: () => MEDDLING[acts[51 - index] ?? 'nothing'](form, name),
    }));
    await render(
      `@for (row of rows; track row) {
        <i [meddle]="row.act"></i>
        <${tag} [formControl]="form.controls[row.name]" [required]="$odd" />
      }`,
      { form, rows },
      { imports: [Meddle] },
    );
    return [root, form, ...Object.values(form.controls)].map((c) => [c.value, c.status, c.errors]);
  };

  const act = fc.constantFrom(...(Object.keys(MEDDLING) as (keyof typeof MEDDLING)[]));
  await fc.assert(
    fc.asyncProperty(fc.array(act, { maxLength: 3 }), fc.boolean(), async (acts, sets) => {
      expect(await stateAfter('fw-text-field label="A"', acts, sets)).toEqual(
        await stateAfter('input', acts, sets),
      );
    }),
    {
      numRuns: 24,
      examples: Object.keys(MEDDLING).map((one) => [[one], false] as never),
    },
  );
}, 30_000);
