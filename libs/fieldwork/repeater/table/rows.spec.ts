import { FormArray, FormControl, FormGroup } from '@angular/forms';
import { FwRepeater, FwRow } from 'ngx-fieldwork/repeater';
import { describe, expect, it } from 'vitest';
import { button, render, settle } from '../../test/render';
import { cell, paste } from '../../test/table';

const create = (item = '') => new FormGroup({ item: new FormControl(item) });

describe.each(['[formGroupName]="index"', '[formGroup]="row"'])('rows bound by %s', (binding) => {
  async function setUp() {
    const rows = new FormArray([create('first')]);
    const { user } = await render(
      `<form [formArray]="rows"><fw-repeater layout="table" label="Lines" rowLabel="Line">
        <div *fwRow="let row of rows; create: create; index as index" ${binding}>
          <fw-text-field label="Item" formControlName="item" />
        </div>
      </fw-repeater></form>`,
      { rows, create },
      { imports: [FwRepeater, FwRow] },
    );
    return { rows, user };
  }

  it('follow setControl on a row that a paste added', async () => {
    const { rows, user } = await setUp();
    await paste(cell(1, 1), 'a\nb\n');
    rows.at(1).setControl('item', new FormControl('new'));
    await settle();
    await user.type(cell(2, 1), '!');
    expect(rows.value).toEqual([{ item: 'a' }, { item: 'new!' }]);
  });

  it('follow setControl on a row that was moved', async () => {
    const { rows, user } = await setUp();
    await paste(cell(1, 1), 'a\nb\n');
    // Under `formGroupName`, Angular itself misses a `setControl` on a row that the array began with.
    await user.click(button('Move Line 2 up'));
    rows.at(0).setControl('item', new FormControl('new'));
    await settle();
    await user.type(cell(1, 1), '!');
    await user.type(cell(2, 1), '?');
    expect(rows.value).toEqual([{ item: 'new!' }, { item: 'a?' }]);
  });

  it('are announced by the array once for a paste, and once for its undo', async () => {
    const { rows } = await setUp();
    const lengths: number[] = [];
    rows.valueChanges.subscribe(({ length }) => lengths.push(length));
    await paste(cell(1, 1), 'a\nb\nc\n');
    button('Undo paste').click();
    await settle();
    expect(lengths).toEqual([3, 1]);
  });
});
