import { FwFieldHarness } from './field-harness';
import { indexOf } from './find';

/**
 * Harness for `fw-phone-field`. Its value is the text in the box.
 *
 * @example
 * const field = await loader.getHarness(FwPhoneFieldHarness.with({ label: 'Mobile' }));
 * await field.setValue('+4915123456789');
 */
export class FwPhoneFieldHarness extends FwFieldHarness {
  static override hostSelector = 'fw-phone-field';

  protected override readonly input = this.locatorFor('input');

  /** The code of the chosen country, such as `DE`. */
  async getCountry(): Promise<string> {
    return (await this.locatorFor('select')()).getProperty('value');
  }

  /** Chooses a country by its code. */
  async setCountry(country: string): Promise<void> {
    const options = await this.locatorForAll('option')();
    const codes = await Promise.all(options.map((option) => option.getProperty<string>('value')));
    await (await this.locatorFor('select')()).selectOptions(indexOf(codes, country, 'country'));
  }
}
