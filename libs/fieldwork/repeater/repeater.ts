import { CdkDrag, CdkDragHandle, CdkDropList } from '@angular/cdk/drag-drop';
import { NgTemplateOutlet } from '@angular/common';
import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  contentChild,
  input,
  viewChild,
  type ElementRef,
} from '@angular/core';
import type { AbstractControl } from '@angular/forms';
import { FwFieldset, type Messages, type ShowErrors } from 'ngx-fieldwork';
import type { SignalField } from 'ngx-fieldwork/internal';
import { FwRow } from './row';
import { RowActions } from './row-actions';
import { RowList } from './row-list';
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
    NgTemplateOutlet,
    CdkDropList,
    CdkDrag,
    CdkDragHandle,
    RowActions,
    RowTable,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'fw-repeater' },
  templateUrl: './repeater.html',
})
export class FwRepeater {
  /** The legend, which messages about the whole list also use. */
  readonly label = input.required<string>();
  /** A shorter name for messages. */
  readonly messageLabel = input<string>();
  /** Hides the legend from sight but not from screen readers. */
  readonly hideLabel = input(false, { transform: booleanAttribute });
  /** Help that always shows. */
  readonly hint = input<string>();
  /** Messages for this list alone. */
  readonly messages = input<Messages>();
  /** When the list's own errors show. */
  readonly showErrors = input<ShowErrors>();
  /** What one row is called, before its number: "Guest" gives "Guest 2". */
  readonly rowLabel = input<string>();
  /** The text of the button that adds a row. */
  readonly addLabel = input<string>();
  /** Set it to false where order means nothing. */
  readonly reorder = input(true, { transform: booleanAttribute });
  /** As a table, each field is a cell, and cells can be pasted from a spreadsheet. */
  readonly layout = input<'cards' | 'table'>('cards');
  /** Draws every row of a long table, and not only those near what is in sight. */
  readonly drawAll = input(false, { transform: booleanAttribute });

  private readonly template = contentChild(FwRow, { descendants: false });
  private readonly cards = viewChild<ElementRef<HTMLElement>>('cards');
  private readonly table = viewChild(RowTable);
  private readonly adder = viewChild.required<ElementRef<HTMLElement>>('adder');

  /** @internal */
  protected readonly list: RowList = new RowList({
    definition: () => this.definition(),
    rowLabel: this.rowLabel,
    reorder: this.reorder,
    messages: this.messages,
    draw: (index) => this.table()?.draw(index),
    elementAt: (index) =>
      this.table()?.elementAt(index) ?? this.cards()?.nativeElement.children[index],
    adder: () => this.adder().nativeElement,
  });

  /** @internal */
  protected definition(): FwRow<AbstractControl, SignalField> {
    const definition = this.template() as FwRow<AbstractControl, SignalField>;
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && !definition) {
      throw new Error(
        'Fieldwork: <fw-repeater> needs a child with *fwRow="let row of array". Import FwRow too.',
      );
    }
    return definition;
  }
}
