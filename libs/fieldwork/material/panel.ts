import { Directive, ElementRef, inject } from '@angular/core';
import { REVEAL } from 'ngx-fieldwork/internal';

/**
 * Part of `FwMaterial`. It opens a panel whose content is lazy, and named by `fwRevealFor`.
 *
 * @example
 * <mat-expansion-panel fwRevealFor="proxy">
 *   <ng-template matExpansionPanelContent><input formControlName="proxy" /></ng-template>
 * </mat-expansion-panel>
 */
@Directive({ selector: 'mat-expansion-panel[fwRevealFor]' })
export class FwMatPanel {
  constructor() {
    const panel: HTMLElement = inject(ElementRef).nativeElement;
    panel.addEventListener(REVEAL, () =>
      panel.querySelector<HTMLElement>(':scope > [aria-expanded=false]')?.click(),
    );
  }
}
