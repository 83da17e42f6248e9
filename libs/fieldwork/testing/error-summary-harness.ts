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

  /** Its lines, in page order. There are none while it is hidden. */
  async getMessages(): Promise<string[]> {
    return textsOf(await this.locatorForAll('li')());
  }

  /** Follows the link with this text. */
  async follow(message: string): Promise<void> {
    await (await byText(await this.locatorForAll('a')(), message, 'link')).click();
  }

  async isFocused(): Promise<boolean> {
    return (await this.host()).isFocused();
  }
}
