import { Directive, effect, ElementRef, inject, input, output } from '@angular/core';
import { addContainer, AS_CONTAINER, REVEAL } from 'ngx-fieldwork/internal';
import { nodeFinder, type ControlRef } from './node-ref';

/**
 * Marks a container of the app's own that may hide fields. It is told to open before the summary,
 * or a failed submit, sends focus into it. It also serves as a host directive.
 *
 * @example
 * <app-drawer #drawer (fwReveal)="drawer.open()">…</app-drawer>
 *
 * <section fwRevealFor="address" (fwReveal)="tab.set('address')">
 *   &#64;if (tab() === 'address') { … }
 * </section>
 */
@Directive({ selector: '[fwReveal], [fwRevealFor]', providers: [AS_CONTAINER] })
export class FwReveal {
  /** For content that is created only on opening: the controls or groups that it will show. */
  readonly fwRevealFor = input<ControlRef | readonly ControlRef[]>();
  /** Focus is about to go inside. The container may be open already. */
  readonly fwReveal = output();

  constructor() {
    const element: HTMLElement = inject(ElementRef).nativeElement;
    element.addEventListener(REVEAL, () => this.fwReveal.emit());

    const find = nodeFinder();
    effect((onCleanup) => {
      const nodes = [this.fwRevealFor()].flat().flatMap((ref) => find(ref) ?? []);
      for (const node of nodes) onCleanup(addContainer(node, { element }));
    });
  }
}
