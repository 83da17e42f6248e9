import { TestKey } from '@angular/cdk/testing';
import { FwFieldHarness } from './field-harness';
import { textsOf } from './find';

/**
 * Harness for `fw-tags-field`. Its value is the list of tags.
 *
 * @example
 * const field = await loader.getHarness(FwTagsFieldHarness.with({ label: 'Topics' }));
 * await field.setValue(['Forms', 'Signals']);
 */
export class FwTagsFieldHarness extends FwFieldHarness {
  static override hostSelector = 'fw-tags-field';

  override async getValue(): Promise<string[]> {
    return textsOf(await this.locatorForAll('.fw-chips bdi')());
  }

  protected override async enter(tags: readonly string[] | null): Promise<void> {
    for (let remove; (remove = await this.locatorForOptional('.fw-chips button')());)
      await remove.click();
    for (const tag of tags ?? []) {
      await super.enter(tag.includes(',') ? `"${tag}"` : tag);
      await (await this.input()).sendKeys(TestKey.ENTER);
    }
  }
}
