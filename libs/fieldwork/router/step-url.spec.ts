import { Location } from '@angular/common';
import { provideLocationMocks } from '@angular/common/testing';
import { TestBed } from '@angular/core/testing';
import { provideRouter, Router } from '@angular/router';
import { FwStepUrl } from 'ngx-fieldwork/router';
import * as v from 'ngx-fieldwork/validators';
import { describe, expect, it } from 'vitest';
import { ORDER_FORMS, type Order } from '../test/order-form';
import { button, errors, input, screen, settle } from '../test/render';

const content = `<fw-wizard fwStepUrl>
  <fw-step label="One"><fw-text-field label="Name" @name /></fw-step>
  <fw-step label="Two"><fw-number-field label="Age" @age /></fw-step>
  <fw-step label="Three" /></fw-wizard>`;

describe.each(ORDER_FORMS)('a wizard’s URL under $name', (engine) => {
  async function open(record?: Partial<Order>) {
    const page = await engine.open({
      content,
      record,
      rules: { name: [v.required()], age: [v.required()] },
      imports: [FwStepUrl],
      providers: [provideRouter([]), provideLocationMocks()],
    });
    const [router, location] = [TestBed.inject(Router), TestBed.inject(Location)];
    await router.navigateByUrl('/?tab=a#top');
    router.setUpLocationChangeListener();
    const where = async () => {
      for (let turn = 0; turn < 4; turn++) await settle();
      return [/One|Two|Three/.exec(screen.getByRole('heading').textContent!)![0], router.url];
    };
    return { ...page, router, location, where };
  }

  it('follows Next, and Back and Forward go one step', async () => {
    const { user, location, where } = await open({ name: 'Ada', age: 36 });
    await user.click(button('Next'));
    expect(await where()).toEqual(['Two', '/?tab=a&step=2#top']);
    await user.click(button('Next'));
    await where();
    location.back();
    expect(await where()).toEqual(['Two', '/?tab=a&step=2#top']);
    expect(screen.getByRole('heading')).toHaveFocus();
    location.forward();
    expect(await where()).toEqual(['Three', '/?tab=a&step=3#top']);

    // The wizard's own Back leaves no later step behind in the history.
    await user.click(button('Back'));
    expect(await where()).toEqual(['Two', '/?tab=a&step=2#top']);
    location.back();
    expect(await where()).toEqual(['One', '/?tab=a#top']);
  });

  it.each([
    ['3', {}, ['One', '/']],
    ['3', { name: 'Ada' }, ['Two', '/?step=2']],
    ['99', { name: 'Ada', age: 36 }, ['Three', '/?step=3']],
    ['two', { name: 'Ada' }, ['One', '/?step=two']],
  ])('opens step %s of %o as %o', async (step, record, expected) => {
    const { router, where } = await open(record);
    await router.navigateByUrl(`/?step=${step}`);
    expect(await where()).toEqual(expected);
    expect(errors()).toEqual([]);
  });

  it('does not go Forward past a step that has become wrong', async () => {
    const { user, location, where } = await open({ name: 'Ada' });
    await user.click(button('Next'));
    await where();
    location.back();
    await where();
    await user.clear(input('Name'));
    location.forward();
    expect(await where()).toEqual(['One', '/?tab=a#top']);
  });
});
