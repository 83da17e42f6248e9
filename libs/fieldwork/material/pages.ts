import { contentChildren, Directive, effect, ElementRef, inject, input } from '@angular/core';
import type { AbstractControl } from '@angular/forms';
import { addContainer, AS_CONTAINER, CONTAINER, nodeOf } from 'ngx-fieldwork/internal';

// These go by markup and ARIA. Importing the tabs or the stepper would put them in every app.

const GROUP = 'mat-tab-group, mat-stepper, mat-horizontal-stepper, mat-vertical-stepper';

/**
 * Part of `FwMaterial`. A tab or a step, whose content may be out of the page.
 *
 * @example
 * <mat-tab label="Address"><input formControlName="city" /></mat-tab>
 */
@Directive({ selector: 'mat-tab, mat-step', providers: [AS_CONTAINER] })
export class FwMatPage {
  /** Material's own input. It also says what a step with lazy content will show. */
  readonly stepControl = input<unknown>();

  /** @internal */
  readonly group: FwMatPages | null = inject(FwMatPages, { optional: true });

  constructor() {
    const element: HTMLElement = inject(ElementRef).nativeElement;
    inject(CONTAINER).outlet = () => this.group?.panelOf(this) ?? null;
    effect((onCleanup) => {
      const node = nodeOf(this.stepControl() as AbstractControl | undefined);
      if (node) onCleanup(addContainer(node, { element }));
    });
  }
}

/**
 * Part of `FwMaterial`. A tab group or a stepper.
 *
 * @example
 * <mat-tab-group>
 *   <mat-tab label="Address"><input formControlName="city" /></mat-tab>
 * </mat-tab-group>
 */
@Directive({ selector: GROUP })
export class FwMatPages {
  private readonly pages = contentChildren(FwMatPage, { descendants: true });
  readonly #element: HTMLElement = inject(ElementRef).nativeElement;

  /**
   * The element in which a page shows. Its header names it in `aria-controls`.
   * @internal
   */
  panelOf(page: FwMatPage): HTMLElement | null {
    const index = this.pages()
      .filter(({ group }) => group === this)
      .indexOf(page);
    const headers = [...this.#element.querySelectorAll('[role=tab], mat-step-header')].filter(
      (header) => header.closest(GROUP) === this.#element,
    );
    const id = headers[index]?.getAttribute('aria-controls');
    return id ? this.#element.querySelector(`[id="${id}"]`) : null;
  }
}
