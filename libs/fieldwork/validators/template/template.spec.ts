import { signal } from '@angular/core';
import type { AbstractControl, AsyncValidatorFn, ValidatorFn } from '@angular/forms';
import { FwMatches, FwValidators, minLength, remote, required } from 'ngx-fieldwork/validators';
import { describe, expect, it } from 'vitest';
import { errors, input, render, settle } from '../../test/render';

const imports = [FwValidators, FwMatches];

describe('[fwValidators]', () => {
  it('attaches sync and async validators, and revalidates when they change', async () => {
    const sync = signal<ValidatorFn[]>([required(), minLength(3)]);
    const async = signal<AsyncValidatorFn | null>(null);
    const { user } = await render(
      `<form><div ngModelGroup="g">
        <fw-text-field label="Name" name="name" ngModel [fwValidators]="sync()" [fwAsyncValidators]="async()" />
      </div></form>`,
      { sync, async },
      { imports },
    );
    await user.type(input('Name'), 'al{Tab}');
    expect(input('Name')).toBeRequired();
    expect(errors()).toEqual(['Name must be at least 3 characters']);
    sync.set([]);
    async.set(remote(async () => ({ taken: 'Taken' }), { debounce: 0 }));
    await expect.poll(errors).toEqual(['Taken']);
    expect(input('Name')).not.toBeRequired();
  });

  it('validates an ngModelGroup', async () => {
    const check = ({ value }: AbstractControl) => (value.a ? null : { none: 'Give one' });
    const { user } = await render(
      '<form><fw-fieldset label="G" ngModelGroup="g" [fwValidators]="check"><input name="a" ngModel /></fw-fieldset></form>',
      { check },
      { imports },
    );
    await user.keyboard('{Tab}{Tab}');
    expect(errors()).toEqual(['Give one']);
  });
});

describe.each(['fwMatches="first"', '[fwMatches]="model"', '[fwMatches]="model.control"'])(
  '%s',
  (binding) => {
    it('follows either side, though the other registers later and further out', async () => {
      const first = signal('abc');
      const { user } = await render(
        `<form>
        <div ngModelGroup="g"><fw-text-field label="Again" name="again" ngModel="abc" ${binding} [showErrors]="always" /></div>
        <fw-text-field #model="ngModel" label="First" name="first" [ngModel]="first()" />
      </form>`,
        { first, always: () => true },
        { imports },
      );
      expect(errors()).toEqual([]);
      first.set('abcd');
      await settle();
      await settle();
      expect(errors()).toEqual(['Again must match First']);
      expect(document.forms[0]).toHaveClass('ng-invalid');
      await user.type(input('Again'), 'd');
      expect(document.forms[0]).toHaveClass('ng-valid');
    });
  },
);
