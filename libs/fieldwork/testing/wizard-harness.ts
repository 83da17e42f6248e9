import { ComponentHarness } from '@angular/cdk/testing';
import { textsOf, waitWhile } from './find';

/**
 * Harness for `fw-wizard`. `FwFormHarness` fills the step that shows.
 *
 * @example
 * const wizard = await loader.getHarness(FwWizardHarness);
 * await wizard.next();
 * const label = await wizard.getCurrentStep();
 */
export class FwWizardHarness extends ComponentHarness {
  static hostSelector = 'fw-wizard';

  /** The labels of the steps that are not left out. */
  async getSteps(): Promise<string[]> {
    return textsOf(await this.locatorForAll('.fw-progress > li')());
  }

  async getCurrentStep(): Promise<string> {
    return (await this.locatorFor('.fw-progress > [aria-current]')()).text();
  }

  /** Presses Next, or on the last step submits, and waits for the outcome. */
  async next(): Promise<void> {
    await (await this.locatorFor('.fw-wizard-next')()).click();
    const host = await this.host();
    await waitWhile(() => host.matchesSelector('[data-submitting] *'), 'The step');
  }

  async back(): Promise<void> {
    await (await this.locatorFor('.fw-wizard-back')()).click();
  }
}
