import type { TestElement } from '@angular/cdk/testing';
import { FwFieldHarness } from './field-harness';
import { byText, textsOf, waitWhile } from './find';

/**
 * Harness for `fw-combobox-field`. Its value is an option's label, or a list with `multiple`.
 *
 * @example
 * const field = await loader.getHarness(FwComboboxFieldHarness.with({ label: 'City' }));
 * const offered = await field.search('Os');
 * await field.setValue('Oslo');
 */
export class FwComboboxFieldHarness extends FwFieldHarness {
  static override hostSelector = 'fw-combobox-field';

  /** Types, waits for a search, and gives the labels on offer. */
  async search(text: string): Promise<string[]> {
    await super.enter(text);
    const host = await this.host();
    await waitWhile(() => host.matchesSelector('[data-searching]'), 'The search');
    return textsOf(await this.#options(), '.fw-hint');
  }

  override async getValue(): Promise<string | string[]> {
    return (await (await this.host()).matchesSelector('[data-multiple]'))
      ? textsOf(await this.locatorForAll('.fw-chips > li')(), 'button')
      : (await this.input()).getProperty('value');
  }

  async #options(): Promise<TestElement[]> {
    const id = await (await this.input()).getAttribute('aria-controls');
    return this.documentRootLocatorFactory().locatorForAll(`[id="${id}"] > [role=option]`)();
  }

  protected override async enter(value: string | string[] | null): Promise<void> {
    for (let remove; (remove = await this.locatorForOptional('.fw-chips button')());)
      await remove.click();
    if (!value) await super.enter('');
    for (const label of [value || []].flat()) {
      await this.search(label);
      await (await byText(await this.#options(), label, 'option', '.fw-hint')).click();
    }
  }
}
