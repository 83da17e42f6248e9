import { byText, waitWhile } from './find';
import { FieldsHarness } from './group-harnesses';

/**
 * Harness for a form with `[fwSubmit]` or `FwFormRoot`: fill by label, submit, read the errors.
 *
 * @example
 * const form = await loader.getHarness(FwFormHarness);
 * await form.fill({ Email: 'ada', Country: 'Norway' });
 * await form.submit();
 * expect(await form.getErrors()).toEqual({ Email: 'Email must be in the form name@example.com' });
 */
export class FwFormHarness extends FieldsHarness {
  static hostSelector = 'form.fw-form';

  /**
   * Presses the first submit button, or the one with the text `button`, and waits in real time for
   * checks and the action. Pass `wait: false` to answer a request yourself, or under fake timers.
   */
  async submit({ button, wait = true }: { button?: string; wait?: boolean } = {}): Promise<void> {
    const selectors = ['button:not([type])', '[type=submit]'];
    const pressed = button
      ? await byText(await this.locatorForAll(...selectors)(), button, 'submit button')
      : await this.locatorFor(...selectors)();
    await pressed.click();
    if (wait) await waitWhile(() => this.isSubmitting(), 'The submit');
  }

  async isSubmitting(): Promise<boolean> {
    return (await this.host()).matchesSelector('[data-submitting]');
  }
}
