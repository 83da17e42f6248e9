import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, inject, Injector, input } from '@angular/core';
import { FwRowMove, FwRowRemove, ROW_AT } from './row-buttons';
import type { RowList } from './row-list';

/** The buttons that move and remove a row: the app's own, or else the kit's. */
@Component({
  selector: 'fw-row-actions',
  imports: [FwRowMove, FwRowRemove, NgTemplateOutlet],
  providers: [{ provide: ROW_AT, useExisting: RowActions }],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'fw-row-actions' },
  template: `
    @let rows = list();
    @if (rows.host.actions(); as own) {
      <ng-container [ngTemplateOutlet]="own" [ngTemplateOutletInjector]="injector" />
    } @else {
      @if (rows.host.reorder()) {
        <button fwRowMove="up" class="fw-box-button"><span aria-hidden="true">↑</span></button>
        <button fwRowMove="down" class="fw-box-button"><span aria-hidden="true">↓</span></button>
      }
      <button fwRowRemove class="fw-box-button">{{ rows.text('ui.remove') }}</button>
    }
  `,
})
export class RowActions {
  readonly list = input.required<RowList>();
  readonly index = input.required<number>();

  protected readonly injector = inject(Injector);
}
