import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { FwFieldBase, FwFrame, FwInput } from 'ngx-fieldwork';
import type { FieldType } from 'ngx-fieldwork/dynamic';

/** Shows any value as JSON. It is for the parts of a schema that no other field can edit. */
@Component({
  selector: 'fw-json-field',
  imports: [FwFrame, FwInput],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-frame [field]="this">
      <div class="fw-box">
        <textarea
          #box
          fwInput
          dir="ltr"
          spellcheck="false"
          [rows]="rows()"
          [readOnly]="fwReadonly()"
          [value]="typed()"
          (input)="read(box.value)"
        ></textarea>
      </div>
    </fw-frame>
  `,
})
class JsonField extends FwFieldBase<unknown> {
  protected readonly typed = signal('');

  override writeValue(value: unknown): void {
    super.writeValue(value);
    this.typed.set(value == null ? '' : this.fwText(value));
  }

  protected rows(): number {
    return Math.min(this.typed().split('\n').length, 12);
  }

  protected read(text: string): void {
    this.typed.set(text);
    let value: unknown;
    try {
      value = text.trim() ? JSON.parse(text) : null;
    } catch {
      return this.commit(null, { fwJson: true }, text);
    }
    this.commit(value);
  }

  protected override restoreText(text: string): void {
    this.typed.set(text);
  }

  protected override fwText(value: unknown): string {
    return JSON.stringify(value, null, 2);
  }
}

export const jsonFieldType: FieldType = {
  component: JsonField,
  empty: () => null,
  holds: () => true,
};
