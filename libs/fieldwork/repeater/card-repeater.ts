import { CdkDrag, CdkDragHandle, CdkDropList } from '@angular/cdk/drag-drop';
import { NgComponentOutlet, NgTemplateOutlet } from '@angular/common';
import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  contentChild,
  ElementRef,
  inject,
  input,
  viewChild,
  type Type,
} from '@angular/core';
import type { AbstractControl } from '@angular/forms';
import { FwFieldset, type Messages, type ShowErrors } from 'ngx-fieldwork';
import type { SignalField } from 'ngx-fieldwork/internal';
import { FwRow } from './row';
import { RowActions } from './row-actions';
import { FwRowActions, FwRowAdd, ROW_LIST } from './row-buttons';
import { RowList } from './row-list';
import type { RowTable } from './table/table';

/**
 * `<fw-repeater>` with cards only. Import it in place of `FwRepeater` where no list is a table, and
 * the table's code is not shipped.
 *
 * @example
 * imports: [FwCardRepeater, FwRow]
 *
 * @example
 * <fw-repeater label="Guests" rowLabel="Guest">…</fw-repeater>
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
  providers: [{ provide: ROW_LIST, useExisting: FwCardRepeater }],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'fw-repeater' },
  templateUrl: './repeater.html',
})
export class FwCardRepeater {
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

  readonly #host: Element = inject(ElementRef).nativeElement;
  private readonly template = contentChild(FwRow, { descendants: false });
  private readonly cards = viewChild<ElementRef<HTMLElement>>('cards');
  private readonly outlet = viewChild(NgComponentOutlet<RowTable>);
  private readonly actions = contentChild(FwRowActions, { descendants: false });

  /** @internal */
  protected readonly list: RowList = new RowList({
    definition: () => this.definition(),
    rowLabel: this.rowLabel,
    reorder: this.reorder,
    messages: this.messages,
    draw: (index) => this.outlet()?.componentInstance?.draw(index),
    elementAt: (index) =>
      this.outlet()?.componentInstance?.elementAt(index) ??
      this.cards()?.nativeElement.children[index],
    adder: () =>
      // Those of repeaters in the rows come before this one's own.
      [...this.#host.querySelectorAll<HTMLElement>('.fw-row-add')].at(-1) as HTMLElement,
    actions: () => this.actions()?.template,
  });

  /**
   * The component that draws the rows in place of cards, and its inputs.
   * @internal
   */
  protected table(): { type: Type<RowTable>; inputs: Record<string, unknown> } | undefined {
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && this.#host.matches('[layout=table]'))
      throw new Error('Fieldwork: layout="table" needs FwRepeater, and not FwCardRepeater.');
    return undefined;
  }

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
