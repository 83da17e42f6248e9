import { signal } from '@angular/core';
import { FormBuilder } from '@angular/forms';
import { ownFrame, provideFieldwork, type FieldworkOptions } from 'ngx-fieldwork';
import { FwRepeaterParts, rowArray } from 'ngx-fieldwork/repeater';
import { required } from 'ngx-fieldwork/validators';
import { FwWizardParts } from 'ngx-fieldwork/wizard';
import { describe, expect, it, vi } from 'vitest';
import { button, component, input, render, screen, settle } from '../../test/render';

const fb = new FormBuilder().nonNullable;
const one = (selector: string) => document.querySelector(selector);

async function setUp(markup: string, options: FieldworkOptions = {}, imports: unknown[] = []) {
  const form = fb.group({
    a: ['', required()],
    b: '',
    rows: rowArray(() => fb.control(''), ['x', 'y']),
  });
  const members = { form, save: vi.fn(), hint: signal('') };
  const { user } = await render(
    `<form [formGroup]="form" [fwSubmit]="save"><fw-error-summary />${markup}<button class="fw-button">Go</button></form>`,
    members,
    { providers: [provideFieldwork(options)], imports },
  );
  return { user, ...members };
}

describe('classes', () => {
  const classes = {
    label: { base: 'l', invalid: 'l-bad' },
    hint: 'h',
    input: { base: 'i wide', invalid: 'bad' },
    message: { invalid: 'm-bad' },
    button: 'b',
    summary: 's',
  };

  it('go on each part, follow its state, and reach parts that come later', async () => {
    const { user, hint } = await setUp(
      '<fw-text-field label="A" formControlName="a" [hint]="hint()" />',
      { classes },
    );
    expect(input('A')).toHaveClass('fw-input i wide', { exact: true });
    expect(button('Go')).toHaveClass('b');
    hint.set('Help');
    await user.click(button('Go'));
    expect(screen.getByText('Help')).toHaveClass('h');
    expect(input('A')).toHaveClass('bad');
    expect(one('label')).toHaveClass('l', 'l-bad');
    expect(one('.fw-message')).toHaveClass('m-bad');
    expect(one('fw-error-summary')).toHaveClass('s');

    await user.type(input('A'), 'x');
    expect(one('.bad, .l-bad, .m-bad')).toBeNull();
  });

  it('give an input beside fw-errors its state alone, and one in fw-field its look too', async () => {
    const { user } = await setUp(
      '<p><input aria-label="A" class="own" formControlName="a"><fw-errors /></p><fw-field label="B"><input formControlName="a"></fw-field>',
      { classes },
    );
    await user.click(button('Go'));
    expect(input('A')).toHaveClass('own', 'bad');
    expect(input('A')).not.toHaveClass('i');
    expect(input('B')).toHaveClass('i', 'bad');
  });

  it('of a subtree replace the inherited ones part by part', async () => {
    const inner = component(
      {
        selector: 'app-inner',
        template: '<ng-content />',
        providers: [provideFieldwork({ classes: { input: 'inner' } })],
      },
      {},
    );
    await setUp(
      '<app-inner><fw-text-field label="A" formControlName="a" /></app-inner><fw-text-field label="B" formControlName="b" />',
      { classes },
      [inner],
    );
    expect(input('A')).toHaveClass('fw-input inner', { exact: true });
    expect(one('app-inner label')).toHaveClass('l');
    expect(input('B')).toHaveClass('i');
  });
});

describe('an own frame', () => {
  const frame = ownFrame(
    component(
      {
        selector: 'app-row',
        inputs: ['invalid'],
        template: `<header><ng-content select="[fwLabel]" /></header><ng-content />
          <footer [class.bad]="invalid"><ng-content select="[fwMessage]" /><ng-content select="[fwHint]" /></footer>`,
      },
      { invalid: false },
    ),
  );

  it('gets the parts and the state of a field, which keeps its ARIA', async () => {
    const { user, hint } = await setUp(
      '<fw-text-field label="A" formControlName="a" [hint]="hint()" />',
      { frame },
    );
    expect(one('header')).toHaveTextContent('A*');
    hint.set('Help');
    await user.click(button('Go'));
    expect(one('footer.bad')).toHaveTextContent('A is requiredHelp');
    expect(input('A')).toHaveAccessibleDescription('A is required Help');

    hint.set('');
    await settle();
    expect(one('footer')).not.toHaveTextContent('Help');
  });

  it('keeps the name of a group, and the label beside a checkbox', async () => {
    await setUp(
      `<fw-radio-field label="A" formControlName="a" [options]="['x']" /><fw-checkbox-field label="B" formControlName="b" />`,
      { frame },
    );
    expect(screen.getByRole('radiogroup', { name: 'A' })).toBeVisible();
    expect(one('app-row .fw-option > [type=checkbox] + label')).toHaveTextContent('B');
  });

  it('must have a place for the input', () => {
    expect(() => ownFrame(component({ template: '' }, {}))).toThrow('<ng-content />');
  });
});

describe('own buttons', () => {
  it('add, move and remove rows, under the kit’s names', async () => {
    const { user, form } = await setUp(
      `<fw-repeater label="R" rowLabel="Guest">
        <fw-text-field *fwRow="let row of form.controls.rows" label="N" [formControl]="row" />
        <ng-template fwRowActions><p><button fwRowMove="down">v</button><button fwRowRemove>x</button></p></ng-template>
        <button fwRowAdd>More</button>
      </fw-repeater>`,
      {},
      [FwRepeaterParts],
    );
    expect(document.querySelectorAll('fw-repeater button')).toHaveLength(5);
    await user.click(button('Move Guest 1 down'));
    expect(button('Move Guest 2 down')).toHaveFocus();
    expect(button('Move Guest 2 down')).toHaveAttribute('aria-disabled', 'true');
    button('More').click();
    await settle();
    button('Remove Guest 1').click();
    expect(form.value.rows).toEqual(['x', '']);
  });

  it('lead through a wizard', async () => {
    const save = vi.fn();
    const { user } = await render(
      `<form [formGroup]="form" [fwSubmit]="save"><fw-wizard submitLabel="Apply">
        <fw-step label="One" /><fw-step label="Two" />
        <button fwWizardBack>Return</button><button fwWizardNext #next="fwWizardNext">{{ next.text() }}!</button>
      </fw-wizard></form>`,
      { form: fb.group({}), save },
      { imports: [FwWizardParts] },
    );
    const buttons = () =>
      [...document.querySelectorAll('.fw-wizard-actions button')].map((one) => one.textContent);
    expect(buttons()).toEqual(['Next!']);
    await user.click(button('Next!'));
    expect(buttons()).toEqual(['Return', 'Apply!']);
    button('Return').click();
    await settle();
    expect(buttons()).toEqual(['Next!']);
    expect(save).not.toHaveBeenCalled();
  });
});
