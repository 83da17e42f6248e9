import { LiveAnnouncer } from '@angular/cdk/a11y';
import { TestBed } from '@angular/core/testing';
import { FormBuilder, Validators, type FormArray } from '@angular/forms';
import { fireEvent, within } from '@testing-library/dom';
import fc from 'fast-check';
import { FwRepeater, FwRow, rowArray } from 'ngx-fieldwork/repeater';
import { maxItems, minItems, required } from 'ngx-fieldwork/validators';
import { describe, expect, it, vi } from 'vitest';
import { button, errors, render, screen, settle, summary } from '../test/render';

const fb = new FormBuilder().nonNullable;
const create = (value = '') => fb.control(value, required());
const imports = [FwRepeater, FwRow];

async function setUp(rows: FormArray) {
  const save = vi.fn();
  const { user } = await render(
    `<form [formGroup]="form" [fwSubmit]="save"><fw-error-summary />
      <fw-repeater label="Guests" rowLabel="Guest">
        <fw-text-field *fwRow="let row of rows; create: create" label="Name" [formControl]="row" />
      </fw-repeater>
      <button>Go</button><button type="reset">Reset</button>
    </form>`,
    { form: fb.group({ rows }), rows, save, create: () => create() },
    { imports },
  );
  const announce = vi.spyOn(TestBed.inject(LiveAnnouncer), 'announce').mockResolvedValue();
  return { user, save, announced: () => announce.mock.calls.map(([text]) => text) };
}
const boxes = () => [...document.querySelectorAll('input')];
const shown = () => boxes().map(({ value }) => value);

describe('fw-repeater', () => {
  it('removes, moves and edits, with errors and touched travelling with the row', async () => {
    const rows = fb.array(['A', 'B', 'C'].map(create));
    const { user, announced } = await setUp(rows);
    await user.clear(boxes()[2]!);
    await user.click(button('Remove Guest 2'));
    expect(boxes()[1]).toHaveFocus();
    await user.click(button('Move Guest 2 up'));
    expect(button('Move Guest 1 up')).toHaveFocus();
    await user.type(boxes()[1]!, 'l');
    expect([shown(), rows.value, boxes().map((box) => box.ariaInvalid)]).toEqual([
      ['', 'Al'],
      ['', 'Al'],
      ['true', null],
    ]);
    expect(announced()).toEqual(['Removed Guest 2', 'Moved Guest 2 to position 1 of 2']);
  });

  it('names the row in the summary, and adds a quiet row without submitting', async () => {
    const { user, save } = await setUp(fb.array(['A', ''].map(create)));
    await user.click(button('Go'));
    expect(summary()).toEqual(['Guest 2: Name is required']);
    await user.click(button('Move Guest 2 up'));
    await user.click(button('Add a row'));
    expect(boxes()[2]).toHaveFocus();
    expect([summary(), errors(), save.mock.calls]).toEqual([
      ['Guest 1: Name is required'],
      ['Name is required'],
      [],
    ]);
  });

  it.each([[[minItems(1), maxItems(2)]], [[Validators.minLength(1), Validators.maxLength(2)]]])(
    'keeps to the limits of its validators: %#',
    async (validators) => {
      const rows = fb.array([create('A')], validators);
      const { user } = await setUp(rows);
      await user.click(button('Remove Guest 1'));
      expect(rows.length).toBe(1);
      await user.click(button('Add a row'));
      await user.click(button('Add a row'));
      expect([
        rows.length,
        button('Add a row').ariaDisabled,
        button('Remove Guest 1').ariaDisabled,
      ]).toEqual([2, 'true', null]);
    },
  );

  it('removes one row on a double click', async () => {
    const rows = fb.array(['A', 'B'].map(create));
    await setUp(rows);
    for (const detail of [1, 2]) {
      fireEvent.click(button('Remove Guest 1'), { detail });
      await settle();
    }
    expect(rows.value).toEqual(['B']);
  });

  it('focuses Add when the last row goes, and disables with its array', async () => {
    const rows = fb.array([create('A')]);
    const { user } = await setUp(rows);
    await user.click(button('Remove Guest 1'));
    expect(button('Add a row')).toHaveFocus();
    rows.disable();
    await settle();
    expect(button('Add a row')).toBeDisabled();
  });

  it('keeps view and model equal through any changes, by hand or in code', async () => {
    const rows = rowArray(create);
    await setUp(rows);
    const press = (row: number, which: number) =>
      document.querySelectorAll('.fw-row')[row]?.querySelectorAll('button')[which]!.click();
    const step = fc.tuple(
      fc.constantFrom(
        'add',
        'add',
        'push',
        'remove',
        'removeAt',
        'up',
        'down',
        'edit',
        'edit',
        'load',
        'clear',
      ),
      fc.nat(3),
      fc.stringMatching(/^[a-z]{0,3}$/),
    );
    fc.assert(
      fc.property(fc.array(step, { maxLength: 15, size: 'max' }), (steps) => {
        let expected = [...rows.getRawValue()];
        for (const [kind, at, text] of steps) {
          const exists = at < expected.length;
          const swap = (i: number) =>
            exists &&
            i >= 0 &&
            i + 1 < expected.length &&
            expected.splice(i, 2, expected[i + 1]!, expected[i]!);
          const acts = {
            add: () => (
              document.querySelector<HTMLElement>('.fw-row-add')!.click(),
              expected.push('')
            ),
            push: () => (rows.push(create(text), { emitEvent: false }), expected.push(text)),
            remove: () => (press(at, 2), expected.splice(at, 1)),
            removeAt: () => (rows.removeAt(at), expected.splice(at, 1)),
            up: () => (press(at, 0), swap(at - 1)),
            down: () => (press(at, 1), swap(at)),
            edit: () =>
              exists &&
              (fireEvent.input(boxes()[at]!, { target: { value: text } }), (expected[at] = text)),
            load: () => rows.setValue([...(expected = [...text])]),
            clear: () => (rows.clear(), (expected = [])),
          };
          acts[kind]();
          TestBed.tick();
          expect([shown(), rows.value]).toEqual([expected, expected]);
        }
      }),
      { numRuns: 40 },
    );
  });

  it('nests', async () => {
    const form = fb.group({
      teams: rowArray(() => fb.group({ members: rowArray(create, ['']) }), [{ members: ['A'] }]),
    });
    const { user } = await render(
      `<form [formGroup]="form" [fwSubmit]="save"><fw-error-summary />
        <fw-repeater label="Teams" rowLabel="Team" addLabel="Add a team">
          <fw-repeater *fwRow="let team of form.controls.teams" label="Members" rowLabel="Member">
            <fw-text-field *fwRow="let member of team.controls.members" label="Name" [formControl]="member" />
          </fw-repeater>
        </fw-repeater><button>Go</button></form>`,
      { form, save: vi.fn() },
      { imports },
    );
    await user.click(button('Add a team'));
    await user.keyboard('{Enter}');
    expect(summary()).toEqual(['Team 2, Member 1: Name is required']);
  });
});

describe('rowArray', () => {
  it('loads any number of records at any depth, and validates once', () => {
    const validator = vi.fn(() => null);
    const rows = rowArray(() => fb.group({ tags: rowArray(create) }), [{}], validator);
    const form = fb.group({ rows });
    const changes = vi.fn();
    form.valueChanges.subscribe(changes);
    validator.mockClear();
    const record = { rows: [{ tags: ['a', 'b'] }, { tags: [] }, { tags: ['c'] }] };
    form.setValue(record);
    expect([form.value, validator.mock.calls.length, changes.mock.calls.length]).toEqual([
      record,
      1,
      1,
    ]);
    form.patchValue({ rows: [{}] });
    expect(form.value).toEqual({ rows: [{ tags: ['a', 'b'] }] });
  });

  it('resets to its baseline after rows were added, moved and removed', async () => {
    const rows = rowArray(create, ['first']);
    const { user } = await setUp(rows);
    await user.click(button('Add a row'));
    await user.click(button('Reset'));
    expect([shown(), rows.pristine]).toEqual([['first'], true]);

    rows.reset(['A', 'B', 'C'], { overwriteDefaultValue: true });
    await settle();
    await user.click(button('Move Guest 3 up'));
    await user.click(button('Remove Guest 1'));
    await user.click(button('Reset'));
    expect(shown()).toEqual(['A', 'B', 'C']);
  });
});

describe.each(['cards', 'table'])('as %s in a dialog', (layout) => {
  it.each(['dialog open', 'div role="dialog" aria-modal="true"'])(
    'speaks from inside <%s>, also when the words are the same again',
    async (dialog) => {
      const rows = rowArray(() => create(), ['a', 'b', 'c']);
      const { user } = await render(
        `<${dialog}><fw-repeater label="Guests" layout="${layout}">
          <fw-text-field *fwRow="let row of rows" label="Name" [formControl]="row" />
        </fw-repeater></${dialog.split(' ')[0]}>`,
        { rows },
        { imports: [FwRepeater, FwRow] },
      );
      const spoken = () => within(screen.getByRole('dialog')).queryByText('Removed Row 1');
      await user.click(button('Remove Row 1'));
      await expect.poll(spoken).toHaveAttribute('aria-live', 'polite');
      button('Remove Row 1').click();
      TestBed.tick();
      expect(spoken(), 'between the two').toBeNull();
      await expect.poll(spoken).not.toBeNull();
    },
  );
});
