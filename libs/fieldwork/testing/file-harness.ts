import type { EventData } from '@angular/cdk/testing';
import { FwFieldHarness } from './field-harness';
import { indexOf, textsOf } from './find';

/**
 * Harness for `fw-file-field`. It gives names, and takes files, which it adds; that needs TestBed.
 *
 * @example
 * const field = await loader.getHarness(FwFileFieldHarness.with({ label: 'Receipts' }));
 * await field.setValue(new File(['…'], 'taxi.pdf'));
 */
export class FwFileFieldHarness extends FwFieldHarness {
  static override hostSelector = 'fw-file-field';

  override async getValue(): Promise<string[]> {
    return textsOf(await this.locatorForAll('.fw-file > bdi')());
  }

  async remove(name: string): Promise<void> {
    const index = indexOf(await this.getValue(), name, 'file');
    await (await this.locatorForAll('.fw-files button')())[index]?.click();
  }

  protected override async enter(value: File | File[]): Promise<void> {
    const dataTransfer = { files: [value].flat() } as unknown as EventData;
    await (await this.locatorFor('.fw-dropzone')()).dispatchEvent('drop', { dataTransfer });
  }
}
