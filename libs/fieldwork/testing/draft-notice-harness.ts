import { ComponentHarness } from '@angular/cdk/testing';

/**
 * Harness for `fw-draft-notice`.
 *
 * @example
 * await (await loader.getHarness(FwDraftNoticeHarness)).restore();
 */
export class FwDraftNoticeHarness extends ComponentHarness {
  static hostSelector = 'fw-draft-notice';

  /** What it says, without its buttons. It is empty while there is nothing to say. */
  async getText(): Promise<string> {
    const lines = await this.locatorForAll('[role=status]', '.fw-draft-outcome > div')();
    return (await Promise.all(lines.map((line) => line.text()))).filter(Boolean).join('\n');
  }

  /** Presses Restore. */
  async restore(): Promise<void> {
    await (await this.locatorFor('button[data-primary]')()).click();
  }

  /** Presses Discard. */
  async discard(): Promise<void> {
    await (await this.locatorFor('button:not([data-primary])')()).click();
  }
}
