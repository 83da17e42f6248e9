import { Location } from '@angular/common';
import { provideLocationMocks, SpyLocation } from '@angular/common/testing';
import { inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideRouter, Router } from '@angular/router';
import { FwStepUrl } from 'ngx-fieldwork/router';
import * as v from 'ngx-fieldwork/validators';
import { beforeEach, describe, expect, it } from 'vitest';
import { hidePage, ORDER_FORMS, type Order } from '../test/order-form';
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

  describe('after a draft is restored at step 3', () => {
    const drafted = {
      attributes: 'fwDraft="steps"',
      content: `<fw-draft-notice />${content}`,
      rules: { name: [v.required()], age: [v.required()] },
      imports: [FwStepUrl],
    };
    beforeEach(() => localStorage.clear());

    /** Loads the page with the browser's history as it stands. */
    async function load(history: SpyLocation) {
      const start = () => {
        inject(Router).initialNavigation();
        return settle();
      };
      const page = await engine.open({
        ...drafted,
        providers: [
          provideRouter([]),
          provideLocationMocks(),
          { provide: Location, useValue: history },
        ],
      });
      await TestBed.runInInjectionContext(start);
      const heading = async () => {
        for (let turn = 0; turn < 6; turn++) await settle();
        return /One|Two|Three/.exec(document.querySelector('.fw-step-heading')!.textContent!)![0];
      };
      return { ...page, heading };
    }

    it.each(['a reload', 'a new visit'])('goes Back to 2 and then 1 after %s', async (kind) => {
      let history = new SpyLocation();
      const first = await load(history);
      await first.user.type(input('Name'), 'Ada{Enter}');
      await first.heading();
      await first.user.type(input('Age'), '36{Enter}');
      expect(await first.heading()).toBe('Three');
      await hidePage();

      if (kind === 'a new visit') history = new SpyLocation();
      const { user, heading } = await load(history);
      expect(await heading()).toBe('One');
      await user.click(button(/Restore/));
      const seen = [await heading()];
      // The third Back finds nothing of the wizard's left.
      for (let press = 0; press < 3; press++) {
        history.back();
        seen.push(await heading());
      }
      expect(seen).toEqual(['Three', 'Two', 'One', 'One']);
    });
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
