import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { RowList } from './row-list';

/** The buttons that move and remove a row. */
@Component({
  selector: 'fw-row-actions',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'fw-row-actions' },
  // aria-disabled, since a disabled button would drop the focus that it has.
  template: `
    @let rows = list();
    @let at = index();
    @let name = rows.nameAt(at);
    @if (rows.host.reorder()) {
      <button
        data-move="up"
        type="button"
        class="fw-box-button"
        [disabled]="rows.isDisabled()"
        [attr.aria-disabled]="at === 0 || null"
        [attr.aria-label]="rows.text('ui.moveUp', { name })"
        (click)="rows.pressMove(at, 'up', $event)"
      >
        <span aria-hidden="true">↑</span>
      </button>
      <button
        data-move="down"
        type="button"
        class="fw-box-button"
        [disabled]="rows.isDisabled()"
        [attr.aria-disabled]="at === rows.all().length - 1 || null"
        [attr.aria-label]="rows.text('ui.moveDown', { name })"
        (click)="rows.pressMove(at, 'down', $event)"
      >
        <span aria-hidden="true">↓</span>
      </button>
    }
    <button
      type="button"
      class="fw-box-button fw-row-remove"
      [disabled]="rows.isDisabled()"
      [attr.aria-disabled]="!rows.canRemove() || null"
      [attr.aria-label]="rows.text('ui.removeItem', { name })"
      (click)="rows.pressRemove(at, $event)"
    >
      {{ rows.text('ui.remove') }}
    </button>
  `,
})
export class RowActions {
  readonly list = input.required<RowList>();
  readonly index = input.required<number>();
}
