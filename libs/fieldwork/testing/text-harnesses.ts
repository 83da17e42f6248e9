import { FwFieldHarness } from './field-harness';
import { textsOf } from './find';

/** Harness for `fw-text-field`. */
export class FwTextFieldHarness extends FwFieldHarness {
  static override hostSelector = 'fw-text-field';
}

/** Harness for `fw-number-field`. Its value is the text, as the locale writes it. */
export class FwNumberFieldHarness extends FwFieldHarness {
  static override hostSelector = 'fw-number-field';
}

/** Harness for `fw-date-field`. Its value is the text; `YYYY-MM-DD` can be set in any locale. */
export class FwDateFieldHarness extends FwFieldHarness {
  static override hostSelector = 'fw-date-field';
}

/** Harness for `fw-time-field`. Its value is `HH:mm`. */
export class FwTimeFieldHarness extends FwFieldHarness {
  static override hostSelector = 'fw-time-field';
}

/** Harness for `fw-code-field`. */
export class FwCodeFieldHarness extends FwFieldHarness {
  static override hostSelector = 'fw-code-field';
}

/** Harness for `fw-textarea-field`. */
export class FwTextareaFieldHarness extends FwFieldHarness {
  static override hostSelector = 'fw-textarea-field';

  async getCounter(): Promise<string | null> {
    return (await this.locatorForOptional('.fw-counter')())?.text() ?? null;
  }
}

/** Harness for `fw-password-field`. */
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
