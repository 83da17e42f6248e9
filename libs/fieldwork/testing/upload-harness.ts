import type { EventData } from '@angular/cdk/testing';
import { FwFieldHarness } from './field-harness';
import { byText, indexOf, textsOf, waitWhile } from './find';

/**
 * Harness for `fw-upload-field`. It gives names, and takes files, which it adds; that needs TestBed.
 *
 * @example
 * const field = await loader.getHarness(FwUploadFieldHarness.with({ label: 'Photos' }));
 * await field.setValue(new File(['…'], 'cat.png'));
 * await field.waitForUploads();
 */
export class FwUploadFieldHarness extends FwFieldHarness {
  static override hostSelector = 'fw-upload-field';

  override async getValue(): Promise<string[]> {
    return textsOf(await this.locatorForAll('.fw-file > bdi')());
  }

  /** Waits in real time until no file is on its way. */
  async waitForUploads(): Promise<void> {
    await waitWhile(async () => !!(await this.locatorForOptional('progress')()), 'The upload');
  }

  /** Presses one of a file's buttons: Cancel, Try again or Remove. */
  async press(name: string, button: string): Promise<void> {
    const index = indexOf(await this.getValue(), name, 'file');
    const buttons = await this.locatorForAll(`.fw-files > :nth-child(${index + 1}) button`)();
    await (await byText(buttons, button, 'button')).click();
  }

  protected override async enter(value: File | File[]): Promise<void> {
    const dataTransfer = { files: [value].flat() } as unknown as EventData;
    await (await this.locatorFor('.fw-dropzone')()).dispatchEvent('drop', { dataTransfer });
  }
}
