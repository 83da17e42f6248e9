import {
  computed,
  Directive,
  inject,
  InjectionToken,
  input,
  TemplateRef,
  type Signal,
} from '@angular/core';
import type { RowList } from './row-list';

/** The list of the repeater around a button. */
export const ROW_LIST = new InjectionToken<{ readonly list: RowList }>('Fieldwork rows');
/** The row whose actions a button is among. */
export const ROW_AT = new InjectionToken<{ list(): RowList; index(): number }>('Fieldwork row');

function injectRow(): { list(): RowList; index(): number; name: Signal<string> } {
  const row = inject(ROW_AT, { optional: true });
  if (!row)
    throw new Error('Fieldwork: put fwRowRemove and fwRowMove in <ng-template fwRowActions>.');
  return {
    list: () => row.list(),
    index: () => row.index(),
    name: computed(() => row.list().nameAt(row.index())),
  };
}

// A button that cannot act for now has `aria-disabled`, since `disabled` would drop the focus that it has.

/**
 * Your own buttons for each row of a repeater, in place of the kit's.
 *
 * @example
 * <ng-template fwRowActions><button matButton fwRowRemove>Delete</button></ng-template>
 */
@Directive({ selector: 'ng-template[fwRowActions]' })
export class FwRowActions {
  /** @internal */
  readonly template: TemplateRef<unknown> = inject(TemplateRef);
}

/**
 * Your own button that adds a row, in place of the kit's. Put it straight inside the repeater.
 *
 * @example
 * <button matButton fwRowAdd>Add a guest</button>
 */
@Directive({
  selector: 'button[fwRowAdd]',
  host: {
    type: 'button',
    class: 'fw-row-add',
    '[attr.disabled]': 'repeater.list.isLocked() ? "" : null',
    '[attr.aria-disabled]': '!repeater.list.room() || null',
    '(click)': 'repeater.list.pressAdd($event)',
  },
})
export class FwRowAdd {
  /** @internal */
  protected readonly repeater = inject(ROW_LIST);
}

/**
 * A button in `fwRowActions` that removes its row. The kit names it, as in "Remove Guest 2".
 *
 * @example
 * <button matIconButton fwRowRemove><mat-icon>delete</mat-icon></button>
 */
@Directive({
  selector: 'button[fwRowRemove]',
  host: {
    type: 'button',
    class: 'fw-row-remove',
    '[attr.disabled]': 'row.list().isDisabled() ? "" : null',
    '[attr.aria-disabled]': '!row.list().canRemove() || null',
    '[attr.aria-label]': 'row.list().text("ui.removeItem", { name: row.name() })',
    '(click)': 'row.list().pressRemove(row.index(), $event)',
  },
})
export class FwRowRemove {
  /** @internal */
  protected readonly row = injectRow();
}

/**
 * A button in `fwRowActions` that moves its row. The kit names it, as in "Move Guest 2 up".
 *
 * @example
 * <button matIconButton fwRowMove="up"><mat-icon>arrow_upward</mat-icon></button>
 */
@Directive({
  selector: 'button[fwRowMove]',
  host: {
    type: 'button',
    '[attr.data-move]': 'fwRowMove()',
    '[attr.disabled]': 'row.list().isDisabled() ? "" : null',
    '[attr.aria-disabled]': 'isAtEnd() || null',
    '[attr.aria-label]':
      'row.list().text(fwRowMove() === "up" ? "ui.moveUp" : "ui.moveDown", { name: row.name() })',
    '(click)': 'row.list().pressMove(row.index(), fwRowMove(), $event)',
  },
})
export class FwRowMove {
  /** Which way it moves the row. */
  readonly fwRowMove = input.required<'up' | 'down'>();

  /** @internal */
  protected readonly row = injectRow();

  /** @internal */
  protected isAtEnd(): boolean {
    return this.row.index() === (this.fwRowMove() === 'up' ? 0 : this.row.list().all().length - 1);
  }
}
