import { signal } from '@angular/core';
import { FormBuilder, type ValidationErrors } from '@angular/forms';
import { By } from '@angular/platform-browser';
import { serverErrors } from 'ngx-fieldwork';
import { enabledWhen, remote, required, withRules } from 'ngx-fieldwork/validators';
import { FwStep, FwWizard } from 'ngx-fieldwork/wizard';
import { describe, expect, it, vi } from 'vitest';
import { button, deferred, errors, input, render, screen, settle, summary } from '../test/render';

const fb = new FormBuilder().nonNullable;

async function setUp(check = async (): Promise<ValidationErrors | null> => null) {
  const form = withRules(
    fb.group({
      name: ['', required(), remote(check, { debounce: 60_000 })],
      employed: false,
      job: fb.group({ title: ['', required()] }),
      age: [null, required()],
    }),
    (c) => [enabledWhen(c.job, (read) => read(c.employed))],
  );
  const [save, intro] = [vi.fn(), signal(false)];
  const { user } = await render(
    `<form [formGroup]="form" [fwSubmit]="save"><fw-wizard submitLabel="Apply"><fw-error-summary />
      @if (intro()) {<fw-step label="Intro" />}
      <fw-step label="You"><fw-text-field label="Name" formControlName="name" /><fw-checkbox-field label="Employed" formControlName="employed" /></fw-step>
      <fw-step label="Job" [stepControl]="form.controls.job"><input aria-label="Title" [formControl]="form.controls.job.controls.title" /></fw-step>
      <fw-step label="More"><fw-number-field label="Age" formControlName="age" /></fw-step>
    </fw-wizard></form>`,
    { form, save, intro },
    { imports: [FwWizard, FwStep] },
  );
  return { user, form, save, intro };
}
const heading = () => document.querySelector('.fw-step-heading')!;
const step = () => heading().textContent!.replace(/\s+/g, ' ').trim();

describe('fw-wizard', () => {
  it('validates only its step on Enter, waits for its checks, and focuses the next heading', async () => {
    const answer = deferred<null>();
    const { user, save } = await setUp(() => answer.promise);
    await user.click(button('Next'));
    expect(summary()).toEqual(['Name is required']);
    await user.type(input('Name'), 'Ada{Enter}');
    expect(step()).toBe('Step 1 of 2 You');
    answer.resolve(null);
    await settle();
    expect([step(), errors(), summary(), save.mock.calls]).toEqual([
      'Step 2 of 2 More',
      [],
      [],
      [],
    ]);
    expect(heading()).toHaveFocus();
    expect(input('Name')).not.toBeVisible();
    expect(screen.getByRole('listitem', { current: 'step' })).toHaveTextContent('More');
  });

  it('keeps everything on Back, even unreadable text', async () => {
    const { user } = await setUp();
    await user.type(input('Name'), 'Ada{Enter}');
    await user.type(input('Age'), '3o');
    await user.click(button('Back'));
    expect(heading()).toHaveFocus();
    await user.click(button('Next'));
    expect([input('Name').value, input('Age').value, step()]).toEqual([
      'Ada',
      '3o',
      'Step 2 of 2 More',
    ]);
  });

  it('takes in and leaves out conditional steps, and stays where it is', async () => {
    const { user, form, intro } = await setUp();
    await user.click(input('Employed'));
    await user.type(input('Name'), 'Ada{Enter}');
    await user.click(button('Next'));
    expect([step(), summary()]).toEqual(['Step 2 of 3 Job', ['Title is required']]);
    intro.set(true);
    await settle();
    expect(step()).toBe('Step 3 of 4 Job');
    expect(input('Title')).toBeVisible();
    form.patchValue({ employed: false });
    intro.set(false);
    await settle();
    expect(step()).toBe('Step 2 of 2 More');
    expect(input('Age')).toBeVisible();
  });

  it.each(['server', 'final'])(
    'opens the step of a %s error, and focuses the field',
    async (kind) => {
      const { user, form, save } = await setUp();
      await user.type(input('Name'), 'Ada{Enter}');
      if (kind === 'server') save.mockReturnValue(serverErrors({ name: 'Unknown' }));
      else form.controls.name.setValue('');
      await user.type(input('Age'), '36{Enter}');
      expect(step()).toBe('Step 1 of 2 You');
      expect(input('Name')).toBeVisible();
      expect(input('Name')).toHaveFocus();
      expect(input('Age')).not.toBeVisible();
    },
  );

  it('does not submit after Back has been pressed during the wait for a check', async () => {
    const { user, form, save } = await setUp();
    const answer = deferred<null>();
    form.controls.age.addAsyncValidators(() => answer.promise);
    await user.type(input('Name'), 'Ada{Enter}');
    await user.type(input('Age'), '36{Enter}');
    await user.click(button('Back'));
    answer.resolve(null);
    await settle();
    expect([step(), save.mock.calls]).toEqual(['Step 1 of 2 You', []]);
  });

  it('goes one step on a double click', async () => {
    const { user, intro } = await setUp();
    intro.set(true);
    await settle();
    await user.click(button('Back'));
    await user.dblClick(button('Next'));
    expect([step(), summary()]).toEqual(['Step 2 of 3 You', []]);
  });

  it('submits on the last step, and starts again on reset', async () => {
    const { user, form, save } = await setUp();
    await user.type(input('Name'), 'Ada{Enter}');
    await user.type(input('Age'), '36');
    await user.click(button('Apply'));
    expect(save.mock.calls[0]![0]).toEqual({
      name: 'Ada',
      employed: false,
      job: { title: '' },
      age: 36,
    });
    form.reset();
    await settle();
    expect(step()).toBe('Step 1 of 2 You');
  });
});

describe('a step that is added and selected in one change', () => {
  async function setUp(binding = '') {
    const [labels, index] = [signal(['A', 'B']), signal(0)];
    const { fixture } = await render(
      `<form [formGroup]="form" [fwSubmit]="save"><fw-wizard ${binding}>
        @for (label of labels(); track label) {<fw-step [label]="label" />}</fw-wizard></form>`,
      { form: fb.group({}), save: vi.fn(), labels, index },
      { imports: [FwWizard, FwStep] },
    );
    const wizard = fixture.debugElement.query(By.directive(FwWizard)).injector.get(FwWizard);
    return { labels, index, wizard };
  }

  describe.each([
    [['A', 'B', 'New'], 2, 'Step 3 of 3 New'],
    [['A', 'New', 'B'], 1, 'Step 2 of 3 New'],
  ])('as in %j', (next, at, expected) => {
    it.each(['[selectedIndex]="index()"', '[(selectedIndex)]="index"'])(
      'opens by %s',
      async (binding) => {
        const { labels, index } = await setUp(binding);
        labels.set(next);
        index.set(at);
        await settle();
        expect(step()).toBe(expected);
        expect(index(), 'the bound index').toBe(at);
        expect(document.querySelectorAll('fw-step')[at]).toBeVisible();
      },
    );

    it('opens from code', async () => {
      const { labels, wizard } = await setUp();
      labels.set(next);
      wizard.selectedIndex = at;
      await settle();
      expect(step()).toBe(expected);
    });
  });

  it('leaves the wizard where it is if the step never comes', async () => {
    const { labels, wizard } = await setUp();
    wizard.selectedIndex = 2;
    await settle();
    labels.set(['A', 'B', 'Later']);
    await settle();
    expect(step()).toBe('Step 1 of 3 A');
  });

  it('lets code go on twice in a row', async () => {
    const { labels, wizard } = await setUp();
    labels.set(['A', 'B', 'C']);
    await settle();
    wizard.next();
    wizard.next();
    await settle();
    expect(step()).toBe('Step 3 of 3 C');
  });
});
