import { Directive, inject, InjectionToken } from '@angular/core';

/** What a wizard's buttons need of it. */
export interface WizardControls {
  /** The text of the button that leads on. It reads signals. */
  nextText(): string;
  pressNext(click: MouseEvent): void;
  pressBack(click: MouseEvent): void;
}

export const WIZARD_CONTROLS = new InjectionToken<WizardControls>('Fieldwork wizard');

/**
 * Your own Back button, in place of the wizard's. Put it straight inside the wizard, which shows it
 * from the second step on.
 *
 * @example
 * <button matButton fwWizardBack>Back</button>
 */
@Directive({
  selector: 'button[fwWizardBack]',
  host: { type: 'button', class: 'fw-wizard-back', '(click)': 'wizard.pressBack($event)' },
})
export class FwWizardBack {
  /** @internal */
  protected readonly wizard: WizardControls = inject(WIZARD_CONTROLS);
}

/**
 * Your own button that leads to the next step, and submits on the last. Put it straight inside the wizard.
 *
 * @example
 * <button matButton="filled" fwWizardNext #next="fwWizardNext">{{ next.text() }}</button>
 */
@Directive({
  selector: 'button[fwWizardNext]',
  exportAs: 'fwWizardNext',
  host: { type: 'submit', class: 'fw-wizard-next', '(click)': 'wizard.pressNext($event)' },
})
export class FwWizardNext {
  /** @internal */
  protected readonly wizard: WizardControls = inject(WIZARD_CONTROLS);

  /** "Next", or on the last step the wizard's `submitLabel`, in the catalog's language. */
  text(): string {
    return this.wizard.nextText();
  }
}
