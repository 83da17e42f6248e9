import { provideLocationMocks } from '@angular/common/testing';
import { inject, signal, type Provider, type Type } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';
import { form } from '@angular/forms/signals';
import { provideRouter, Router, RouterOutlet } from '@angular/router';
import { provideFieldwork } from 'ngx-fieldwork';
import { provideLeaveDialog, unsavedChangesGuard } from 'ngx-fieldwork/drafts';
import { de } from 'ngx-fieldwork/locales/de';
import { FwStepUrl } from 'ngx-fieldwork/router';
import { EMPTY, of } from 'rxjs';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { DRAFT_IMPORTS, quiet } from '../test/order-form';
import { button, component, deferred, input, KIT, render, settle } from '../test/render';

type Save = () => unknown;
const imports = [...KIT, ...DRAFT_IMPORTS, ReactiveFormsModule, RouterOutlet] as Type<unknown>[];
const ENGINES = [
  {
    name: 'Reactive Forms',
    markup: (label: string) => `<form [formGroup]="model" [fwSubmit]="save" fwGuard>
      <fw-text-field label="${label}" formControlName="name" /><button>Go</button></form>`,
    members: (save: Save) => ({ save, model: new FormGroup({ name: new FormControl('Ada') }) }),
  },
  {
    name: 'Signal Forms',
    markup: (label: string) => `<form [formRoot]="model" fwGuard>
      <fw-text-field label="${label}" [formField]="model.name" /><button>Go</button></form>`,
    members: (save: Save) => ({
      model: TestBed.runInInjectionContext(() =>
        form(signal({ name: 'Ada' }), { submission: { action: async () => void (await save()) } }),
      ),
    }),
  },
];

const isTabHeld = () => !window.dispatchEvent(new Event('beforeunload', { cancelable: true }));

afterEach(() => vi.restoreAllMocks());

describe.each(ENGINES)('the guard under $name', ({ markup, members }) => {
  async function open(providers: unknown[] = []) {
    TestBed.configureTestingModule({
      providers: [provideRouter([]), provideLocationMocks(), quiet(), ...(providers as Provider[])],
    });
    const save = vi.fn();
    const ask = vi.spyOn(window, 'confirm').mockReturnValue(false);
    const router = TestBed.inject(Router);
    const canDeactivate = [unsavedChangesGuard];
    const page = component({ template: markup('Name'), imports }, members(save));
    const section = component(
      { selector: 'app-section', template: '<router-outlet />', imports },
      {},
    );
    router.resetConfig([
      {
        path: 'edit',
        component: section,
        canDeactivate,
        children: [{ path: '', component: page, canDeactivate }],
      },
      { path: 'away', children: [] },
      { path: 'locked', children: [], canActivate: [() => router.parseUrl('/away')] },
      { path: 'closed', children: [], canActivate: [() => false] },
    ]);
    // The shell has a form of its own, which no navigation ends.
    const { user } = await render(
      `${markup('Feedback')}<a href="#away">Away</a><router-outlet />`,
      members(save),
      {
        imports,
      },
    );
    await router.navigateByUrl('/edit');
    await settle();
    return { user, save, ask, router, leave: () => router.navigateByUrl('/away') };
  }

  it('asks once, in the catalog’s words, and does as it is told', async () => {
    const { user, ask, leave } = await open([provideFieldwork({ messages: de })]);
    expect(isTabHeld()).toBe(false);
    await user.type(input('Name'), 'm');
    expect([await leave(), isTabHeld()]).toEqual([false, true]);
    ask.mockReturnValue(true);
    expect([await leave(), isTabHeld()]).toEqual([true, false]);
    expect(ask.mock.calls).toEqual([[de['ui.leaveUnsaved']], [de['ui.leaveUnsaved']]]);
  });

  it('asks once where the target redirects', async () => {
    const { user, ask, router } = await open();
    await user.type(input('Name'), 'm');
    ask.mockReturnValue(true);
    await router.navigateByUrl('/locked');
    expect(router.url).toBe('/away');
    expect(ask).toHaveBeenCalledOnce();
  });

  it('asks again after a navigation that was agreed to has come to nothing', async () => {
    const { user, ask, router, leave } = await open();
    await user.type(input('Name'), 'm');
    ask.mockReturnValueOnce(true);
    await router.navigateByUrl('/closed');
    await user.click(document.querySelector('a')!);
    expect(await leave()).toBe(false);
  });

  it('does not count an undone edit, or a form outside the route', async () => {
    const { user, leave } = await open();
    await user.type(input('Name'), 'm{Backspace}');
    expect(isTabHeld()).toBe(false);
    await user.type(input('Feedback'), '!');
    expect(await leave()).toBe(true);
  });

  it('asks after a submit that failed, and not after one that saved', async () => {
    const { user, save, leave } = await open();
    save.mockRejectedValueOnce(new Error('Offline'));
    await user.type(input('Name'), 'm{Enter}');
    expect(await leave()).toBe(false);
    await user.type(input('Name'), '{Enter}');
    expect(isTabHeld()).toBe(false);
    // What was saved is the new baseline.
    await user.type(input('Name'), '{Backspace}');
    expect(await leave()).toBe(false);
  });

  it('does not ask an action that saves and then navigates', async () => {
    const { user, save, ask, leave, router } = await open();
    save.mockImplementation(() => Promise.resolve().then(leave));
    await user.type(input('Name'), 'm{Enter}');
    await settle();
    expect([router.url, ask.mock.calls]).toEqual(['/away', []]);
  });

  it('asks about what was typed during the request', async () => {
    const { user, save, leave } = await open();
    save.mockReturnValue(deferred().promise);
    await user.type(input('Name'), 'm{Enter}s');
    expect(await leave()).toBe(false);
  });

  it('asks when a link would call a running submit off', async () => {
    const { user, save, leave } = await open();
    save.mockReturnValue(deferred().promise);
    await user.type(input('Name'), 'm{Enter}');
    await user.click(document.querySelector('a')!);
    expect(await leave()).toBe(false);
  });

  it.each([
    [true, () => of(true)],
    [false, () => EMPTY],
    [false, async () => undefined],
  ])('gives %s by the app’s own dialog', async (result, answer) => {
    const dialog = vi.fn(() => inject(Router) && answer());
    const { user, ask, leave } = await open([provideLeaveDialog(dialog)]);
    await user.type(input('Name'), 'm');
    expect(await leave()).toBe(result);
    expect(dialog.mock.calls).toEqual([['You have unsaved changes. Leave this page anyway?']]);
    expect(ask).not.toHaveBeenCalled();
  });
});

it('the guard does not ask when a wizard puts its next step in the URL', async () => {
  TestBed.configureTestingModule({ providers: [provideRouter([]), provideLocationMocks()] });
  const ask = vi.spyOn(window, 'confirm').mockReturnValue(false);
  const template = `<form [formGroup]="model" [fwSubmit]="save" fwGuard><fw-wizard fwStepUrl>
    <fw-step label="One"><fw-text-field label="Name" formControlName="name" /></fw-step>
    <fw-step label="Two" /></fw-wizard></form>`;
  const router = TestBed.inject(Router);
  router.resetConfig([
    {
      path: 'edit',
      component: component(
        { template, imports: [...imports, FwStepUrl] },
        ENGINES[0]!.members(vi.fn()),
      ),
      canDeactivate: [unsavedChangesGuard],
      runGuardsAndResolvers: 'paramsOrQueryParamsChange',
    },
  ]);
  const { user } = await render('<router-outlet />', {}, { imports });
  await router.navigateByUrl('/edit?id=1');
  await settle();
  await user.type(input('Name'), 'm');
  await user.click(button('Next'));
  await vi.waitFor(() => expect(router.url).toBe('/edit?id=1&step=2'));
  expect(ask).not.toHaveBeenCalled();
  expect(await router.navigateByUrl('/edit?id=2&step=2'), 'another record').toBe(false);
});
