import { parallel } from '@angular/cdk/testing';
import { FwFieldHarness } from './field-harness';
import { indexOf, refuseDisabled, textsOf } from './find';

/**
 * Harness for `fw-select-field`. Its value is an option's label.
 *
 * @example
 * const field = await loader.getHarness(FwSelectFieldHarness.with({ label: 'Country' }));
 * await field.setValue('Norway');
 */
export class FwSelectFieldHarness extends FwFieldHarness {
  static override hostSelector = 'fw-select-field';

  async getOptions(): Promise<string[]> {
    return textsOf(await this.locatorForAll('option:not([data-index="-1"])')());
  }

  override async getValue(): Promise<string | null> {
    return (
      (await this.locatorForOptional('option:checked:not([data-index="-1"])')())?.text() ?? null
    );
  }
}

abstract class OptionsHarness extends FwFieldHarness {
  async getOptions(): Promise<string[]> {
    return textsOf(await this.locatorForAll('.fw-option > label')());
  }

  protected async getChecked(): Promise<string[]> {
    const boxes = await this.locatorForAll('input')();
    const checked = await parallel(() => boxes.map((box) => box.getProperty<boolean>('checked')));
    return (await this.getOptions()).filter((_, index) => checked[index]);
  }

  protected async press(label: string): Promise<void> {
    const index = indexOf(await this.getOptions(), label, 'option');
    await (await refuseDisabled((await this.locatorForAll('input')())[index], label)).click();
  }
}

/**
 * Harness for `fw-radio-field`. Its value is an option's label.
 *
 * @example
 * const field = await loader.getHarness(FwRadioFieldHarness.with({ label: 'Delivery' }));
 * await field.setValue('Express');
 */
export class FwRadioFieldHarness extends OptionsHarness {
  static override hostSelector = 'fw-radio-field';

  override async getValue(): Promise<string | null> {
    return (await this.getChecked())[0] ?? null;
  }

  protected override enter(label: string): Promise<void> {
    return this.press(label);
  }
}

/**
 * Harness for `fw-checkbox-group-field`. Its value is a list of labels.
 *
 * @example
 * const field = await loader.getHarness(FwCheckboxGroupFieldHarness.with({ label: 'Days' }));
 * await field.setValue(['Monday', 'Friday']);
 */
export class FwCheckboxGroupFieldHarness extends OptionsHarness {
  static override hostSelector = 'fw-checkbox-group-field';

  override getValue(): Promise<string[]> {
    return this.getChecked();
  }

  protected override async enter(labels: string[]): Promise<void> {
    const checked = await this.getChecked();
    for (const label of new Set([...checked, ...labels])) {
      if (checked.includes(label) !== labels.includes(label)) await this.press(label);
    }
  }
}

/**
 * Harness for `fw-checkbox-field`. Its value is a boolean.
 *
 * @example
 * const field = await loader.getHarness(FwCheckboxFieldHarness.with({ label: 'Consent' }));
 * await field.setValue(true);
 */
export class FwCheckboxFieldHarness extends FwFieldHarness {
  static override hostSelector = 'fw-checkbox-field';

  override async getValue(): Promise<boolean> {
    return (await this.input()).getProperty('checked');
  }
}
