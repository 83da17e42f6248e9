import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  input,
  signal,
  untracked,
} from '@angular/core';
import { FwFieldBase, FwFrame, FwInput } from 'ngx-fieldwork';
import { notesOf, tracked } from 'ngx-fieldwork/internal';

/**
 * Files, chosen or dropped, with a list to remove them from. The value is `File | null`, or
 * `File[]` with `multiple`. A file that breaks a rule stays in the list and is marked.
 *
 * @example
 * <fw-file-field label="Receipts" multiple [formControl]="receipts" />
 */
@Component({
  selector: 'fw-file-field',
  imports: [FwFrame, FwInput],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-frame [field]="this">
      <div
        class="fw-dropzone"
        [attr.data-dragging]="dragging() ? '' : null"
        (dragover)="dragOver($event)"
        (dragleave)="dragging.set(false)"
        (drop)="drop($event)"
      >
        <input
          #box
          fwInput
          type="file"
          [fwDescribedBy]="files().length ? inputId() + '-files' : null"
          [multiple]="multiple()"
          [attr.accept]="accept()"
          (change)="add(box.files); box.value = ''"
        />
        <span aria-hidden="true">{{ text(multiple() ? 'ui.chooseFiles' : 'ui.chooseFile') }}</span>
      </div>
      <ng-container ngProjectAs="[fwAfterMessage]">
        <div
          class="fw-message"
          aria-live="polite"
          [attr.data-kind]="tooMany() ? 'warning' : null"
          [textContent]="tooMany() ? text('ui.oneFileOnly') : ''"
        ></div>
        @if (files().length) {
          <ul class="fw-files" [id]="inputId() + '-files'">
            @for (file of files(); track $index) {
              @let faults = faultsOf(file);
              <li [attr.data-invalid]="faults.length ? '' : null">
                <span class="fw-file">
                  <bdi>{{ file.name }}</bdi>
                  <span class="fw-hint">
                    {{ text('ui.fileSize', { bytes: file.size }) }}
                    @for (fault of faults; track $index) {
                      <strong> {{ fault }} </strong>
                    }
                  </span>
                </span>
                <button
                  type="button"
                  class="fw-box-button"
                  [disabled]="isDisabled()"
                  [attr.aria-label]="text('ui.removeItem', file)"
                  (click)="box.focus(); remove(file)"
                >
                  {{ text('ui.remove') }}
                </button>
              </li>
            }
          </ul>
        }
        <div class="fw-hidden" aria-live="polite">{{ announced() }}</div>
      </ng-container>
    </fw-frame>
  `,
})
export class FwFileField extends FwFieldBase<File | readonly File[]> {
  /** Takes several files, and adds each choice to the list. */
  readonly multiple = input(false, { transform: booleanAttribute });

  protected readonly dragging = signal(false);
  protected readonly tooMany = signal(false);
  protected readonly announced = signal('');
  protected readonly files = computed(() => [this.value() || []].flat());

  override writeValue(value: File | readonly File[] | null | undefined): void {
    if (
      (typeof ngDevMode === 'undefined' || ngDevMode) &&
      value &&
      Array.isArray(value) !== this.multiple()
    ) {
      throw new Error(
        'Fieldwork: <fw-file-field> holds File[] with `multiple`, and File | null without it.',
      );
    }
    super.writeValue(value);
    untracked(() => this.tooMany.set(false));
  }

  protected accept(): string | undefined {
    return notesOf(this.control()).accept?.join();
  }

  protected faultsOf({ name, size }: File): string[] {
    const control = this.control();
    const blames = (key: string): boolean =>
      !!control && tracked(control).errors?.[key]?.files?.includes(name);
    return [
      ...(blames('fileType') ? [this.text('ui.fileWrongType')] : []),
      // Two files may share a name.
      ...(blames('maxFileSize') && size > control?.errors?.['maxFileSize'].max
        ? [this.text('ui.fileTooLarge')]
        : []),
    ];
  }

  protected dragOver(event: DragEvent): void {
    // Otherwise the browser opens a dropped file in place of the page.
    event.preventDefault();
    this.dragging.set(!this.isDisabled());
  }

  protected drop(event: DragEvent): void {
    event.preventDefault();
    this.dragging.set(false);
    if (!this.isDisabled()) this.add(event.dataTransfer?.files);
  }

  protected add(list: FileList | null | undefined): void {
    const given = [...(list ?? [])];
    this.tooMany.set(given.length > 1 && !this.multiple());
    const added = given.filter((file) => !this.files().some((known) => isSameFile(known, file)));
    if (!added.length || this.tooMany()) return;
    this.#change([...this.files(), ...added]);
    this.announced.set(this.text('ui.added', { names: added.map(({ name }) => name) }));
  }

  protected remove(file: File): void {
    this.#change(this.files().filter((other) => other !== file));
    this.announced.set(this.text('ui.removed', file));
  }

  #change(files: File[]): void {
    this.commit(this.multiple() ? files : (files.at(-1) ?? null));
    // A choice of files is complete at once, and a drop never had focus to lose.
    this.leave();
  }
}

function isSameFile(a: File, b: File): boolean {
  return a.name === b.name && a.size === b.size && a.lastModified === b.lastModified;
}
