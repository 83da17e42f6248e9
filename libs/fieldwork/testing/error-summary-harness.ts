import { ComponentHarness } from '@angular/cdk/testing';
import { byText, textsOf } from './find';

/**
 * Harness for `fw-error-summary`.
 *
 * @example
 * const summary = await loader.getHarness(FwErrorSummaryHarness);
 * await summary.follow('Email is required');
 */
export class FwErrorSummaryHarness extends ComponentHarness {
  static hostSelector = 'fw-error-summary';

  /** Its lines, in page order. There are none while it is hidden. A long list is opened first. */
  async getMessages(): Promise<string[]> {
    await this.#showAll();
    return textsOf(await this.locatorForAll('li')());
  }

  /** Follows the link with this text. */
  async follow(message: string): Promise<void> {
    await this.#showAll();
    await (await byText(await this.locatorForAll('a')(), message, 'link')).click();
  }

  async isFocused(): Promise<boolean> {
    return (await this.host()).isFocused();
  }

  async #showAll(): Promise<void> {
    await (await this.locatorForOptional('.fw-summary-more')())?.click();
  }
}
