import { FwFieldHarness } from './field-harness';
import { textsOf } from './find';

/**
 * Harness for `fw-text-field`.
 *
 * @example
 * const field = await loader.getHarness(FwTextFieldHarness.with({ label: 'Name' }));
 * await field.setValue('Ada');
 */
export class FwTextFieldHarness extends FwFieldHarness {
  static override hostSelector = 'fw-text-field';
}

/**
 * Harness for `fw-number-field`. Its value is the text, as the locale writes it.
 *
 * @example
 * const field = await loader.getHarness(FwNumberFieldHarness.with({ label: 'Price' }));
 * await field.setValue('12.5');
 */
export class FwNumberFieldHarness extends FwFieldHarness {
  static override hostSelector = 'fw-number-field';
}

/**
 * Harness for `fw-date-field`. Its value is the text; `YYYY-MM-DD` can be set in any locale.
 *
 * @example
 * const field = await loader.getHarness(FwDateFieldHarness.with({ label: 'Arrival' }));
 * await field.setValue('2030-07-09');
 */
export class FwDateFieldHarness extends FwFieldHarness {
  static override hostSelector = 'fw-date-field';
}

/**
 * Harness for `fw-time-field`. Its value is `HH:mm`.
 *
 * @example
 * const field = await loader.getHarness(FwTimeFieldHarness.with({ label: 'Start' }));
 * await field.setValue('14:30');
 */
export class FwTimeFieldHarness extends FwFieldHarness {
  static override hostSelector = 'fw-time-field';
}

/**
 * Harness for `fw-code-field`.
 *
 * @example
 * const field = await loader.getHarness(FwCodeFieldHarness.with({ label: 'Code' }));
 * await field.setValue('402913');
 */
export class FwCodeFieldHarness extends FwFieldHarness {
  static override hostSelector = 'fw-code-field';
}

/**
 * Harness for `fw-textarea-field`.
 *
 * @example
 * const field = await loader.getHarness(FwTextareaFieldHarness.with({ label: 'Message' }));
 * await field.setValue('Hello');
 * const counter = await field.getCounter();
 */
export class FwTextareaFieldHarness extends FwFieldHarness {
  static override hostSelector = 'fw-textarea-field';

  async getCounter(): Promise<string | null> {
    return (await this.locatorForOptional('.fw-counter')())?.text() ?? null;
  }
}

/**
 * Harness for `fw-password-field`.
 *
 * @example
 * const field = await loader.getHarness(FwPasswordFieldHarness.with({ label: 'Password' }));
 * await field.setValue('engine');
 * const unmet = await field.getUnmetRules();
 */
export class FwPasswordFieldHarness extends FwFieldHarness {
  static override hostSelector = 'fw-password-field';

  async toggleReveal(): Promise<void> {
    await (await this.locatorFor('.fw-box-button')()).click();
  }

  async isRevealed(): Promise<boolean> {
    return (await this.input()).matchesSelector('[type=text]');
  }

  /** The lines of the checklist that are not ticked. */
  async getUnmetRules(): Promise<string[]> {
    return textsOf(await this.locatorForAll('.fw-checklist > :not([data-met])')(), '.fw-hidden');
  }
}
