import { AsyncPipe } from '@angular/common';
import { ChangeDetectorRef, Component, Directive, effect, inject, signal } from '@angular/core';
import { FormControl, FormGroup, type AbstractControl } from '@angular/forms';
import { FwFieldBase, FwFrame, FwInput } from 'ngx-fieldwork';
import { enabledWhen, withRules } from 'ngx-fieldwork/validators';
import { describe, expect, it, vi } from 'vitest';
import { button, errors, input, render, screen, settle, summary } from '../../test/render';

const framed = signal(true);
const imports = [FwFrame, FwInput];

@Component({ selector: 'app-bare', template: '<input [id]="inputId()" />' })
class Bare extends FwFieldBase<string> {}

@Component({
  selector: 'app-folding',
  imports,
  template: `
    @if (framed()) {
      <fw-frame [field]="this"><input fwInput /></fw-frame>
    }
  `,
})
class Folding extends FwFieldBase<string> {
  protected readonly framed = framed;
}

@Component({
  selector: 'app-noted',
  imports,
  template: `
    @if (!framed()) {
      <p>A note</p>
    }
    <fw-frame [field]="this"><input fwInput /></fw-frame>
  `,
})
class Noted extends FwFieldBase<string> {
  protected readonly framed = framed;
}

@Component({
  selector: 'app-detached',
  imports,
  template: `<fw-frame [field]="this"><input fwInput /></fw-frame>`,
})
class Detached extends FwFieldBase<string> {
  constructor() {
    super();
    const changes = inject(ChangeDetectorRef);
    effect(() => framed() || changes.detach());
  }
}

@Component({
  selector: 'app-rich',
  imports,
  template: `<fw-frame [field]="this"><b fwLabel>Your name</b><input fwInput /></fw-frame>`,
})
class Rich extends FwFieldBase<string> {}

/** A form whose one control is wrong while `banned` holds its value. */
function banning() {
  const banned = signal('');
  const check = ({ value }: AbstractControl) => (value === banned() ? { noneOf: {} } : null);
  const name = new FormControl('Ada', check);
  return { banned, name, form: new FormGroup({ name }), save: vi.fn() };
}

const TAGS = ['fw-text-field', 'app-bare', 'app-folding', 'app-noted', 'app-detached'];

describe.each(TAGS)('<%s>', (tag) => {
  const start = async () => {
    framed.set(true);
    const shown = signal(true);
    const rendered = await render(
      `<form [formGroup]="form" [fwSubmit]="save"><fw-error-summary />
        @if (shown()) {<${tag} label="Nickname" formControlName="name" />}
        <output>{{ form.statusChanges | async }}</output><button>Go</button>
      </form>`,
      { ...banning(), shown },
      { imports: [Bare, Folding, Noted, Detached, AsyncPipe] },
    );
    framed.set(false);
    await settle();
    return rendered;
  };

  it('follows a signal of its validator within one change detection, each time', async () => {
    const { fixture, host } = await start();
    host.name.markAsTouched();
    const seen = ['Ada', 'Bo', 'Ada'].map((name) => {
      host.banned.set(name);
      fixture.detectChanges();
      const { textContent } = screen.getByRole('status');
      return [textContent, document.querySelector(tag)!.hasAttribute('data-invalid')];
    });
    expect(seen).toEqual([
      ['INVALID', true],
      ['VALID', false],
      ['INVALID', true],
    ]);
  });

  it('lends the summary its label and a link for as long as it is there', async () => {
    const { host, user } = await start();
    host.name.setValue('');
    await user.click(button('Go'));
    expect(screen.getByRole('link')).toHaveTextContent('Nickname is not available');
    host.shown.set(false);
    await settle();
    expect(screen.queryByRole('link')).toBeNull();
    expect(summary()).toEqual(['Name is not available. Choose another']);
  });
});

it('sees a signal that changes after the control is bound and before the field is drawn', async () => {
  const members = banning();
  @Directive({ selector: '[ban]' })
  class Ban {
    constructor() {
      effect(() => members.banned.set('Ada'));
    }
  }
  members.name.markAsTouched();
  await render('<i ban></i><fw-text-field label="Name" [formControl]="name" />', members, {
    imports: [Ban],
  });
  expect(errors()).toEqual(['Name is not available. Choose another']);
});

it("redraws a page that reads the control's state without signals", async () => {
  const { user } = await render(
    `<button [disabled]="form.invalid">Go</button><fw-text-field label="Name" [formControl]="name" />
    <button (click)="banned.set(banned() ? '' : 'Ada')">Switch</button>`,
    banning(),
  );
  const seen = [];
  for (let click = 0; click < 3; click++) {
    await user.click(button('Switch'));
    seen.push(button('Go').hasAttribute('disabled'));
  }
  expect(seen).toEqual([true, false, true]);
});

it('follows a condition that is added after the field is drawn', async () => {
  const { host } = await render('<fw-text-field label="Name" [formControl]="name" />', banning());
  const open = signal(true);
  withRules(host.form, ({ name }) => [enabledWhen(name, open)]);
  await settle();
  open.set(false);
  await settle();
  expect(input('Name')).toBeDisabled();
});

it('follows a signal while the mouse is down', async () => {
  const { host, user } = await render(
    '<fw-text-field label="Name" [formControl]="name" /><button>Go</button>',
    banning(),
  );
  await user.pointer({ keys: '[MouseLeft>]', target: button('Go') });
  host.banned.set('Ada');
  await settle();
  expect(host.name.valid).toBe(false);
});

it('draws a label that changes, or else only the content marked fwLabel', async () => {
  const label = signal('');
  await render(
    '<fw-text-field [label]="label()" [formControl]="name" /><app-rich [label]="label()" [formControl]="name" />',
    { ...banning(), label },
    { imports: [Rich] },
  );
  label.set('Name');
  await settle();
  expect([input('Name').labels![0]!.textContent, input(/Your/).labels![0]!.textContent]).toEqual([
    'Name',
    'Your name',
  ]);
  expect(document.querySelector('.fw-marker')).toBeNull();
});
