import { CdkDrag, CdkDragHandle, CdkDropList } from '@angular/cdk/drag-drop';
import { NgComponentOutlet, NgTemplateOutlet } from '@angular/common';
import { booleanAttribute, ChangeDetectionStrategy, Component, input } from '@angular/core';
import { FwFieldset } from 'ngx-fieldwork';
import { FwCardRepeater } from './card-repeater';
import { RowActions } from './row-actions';
import { FwRowAdd, ROW_LIST } from './row-buttons';
import { RowTable } from './table/table';

/**
 * The rows of a `FormArray` or of a field of Signal Forms, as cards or as a table, to add to, remove
 * from and reorder. The fewest and the most rows come from the array's validators. Content marked
 * `fwFooter` stands under the rows.
 *
 * @example
 * <fw-repeater label="Guests" rowLabel="Guest">
 *   <fw-text-field *fwRow="let guest of guests" label="Name" [formControl]="guest" />
 * </fw-repeater>
 */
@Component({
  selector: 'fw-repeater',
  imports: [
    FwFieldset,
    NgComponentOutlet,
    NgTemplateOutlet,
    CdkDropList,
    CdkDrag,
    CdkDragHandle,
    FwRowAdd,
    RowActions,
  ],
  providers: [{ provide: ROW_LIST, useExisting: FwRepeater }],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './repeater.html',
})
export class FwRepeater extends FwCardRepeater {
  /** As a table, each field is a cell, and cells can be pasted from a spreadsheet. */
  readonly layout = input<'cards' | 'table'>('cards');
  /** Draws every row of a long table, and not only those near what is in sight. */
  readonly drawAll = input(false, { transform: booleanAttribute });

  /** @internal */
  protected override table(): ReturnType<FwCardRepeater['table']> {
    const inputs = { list: this.list, label: this.label(), drawAll: this.drawAll() };
    return this.layout() === 'table' ? { type: RowTable, inputs } : undefined;
  }
}
