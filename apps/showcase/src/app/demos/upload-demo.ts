import { HttpClient, HttpXhrBackend } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, DOCUMENT, inject } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
import { FwUploadField, type Upload } from 'ngx-fieldwork/upload';
import { fileType, maxFileSize } from 'ngx-fieldwork/validators';

/** Stands for a slow server, which refuses a file that has "fail" in its name. */
const pretend: Upload = async ({ name }, { abortSignal, progress }) => {
  for (let step = 1; step <= 20 && !abortSignal.aborted; step++) {
    await new Promise((resolve) => setTimeout(resolve, 100));
    progress(step / 20);
  }
  return name.includes('fail')
    ? Response.json({ errors: { file: ['This file is damaged'] } }, { status: 422 })
    : { name };
};

@Component({
  selector: 'app-upload-demo',
  imports: [ReactiveFormsModule, FwUploadField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-upload-field
      label="Attachments"
      multiple
      hint="Images or PDFs, up to 50 MB each. A name with “fail” is refused"
      [upload]="upload"
      [formControl]="form.controls.attachments"
    />
  `,
})
export class UploadDemo {
  readonly form = inject(NonNullableFormBuilder).group({
    attachments: [
      [{ name: 'contract.pdf' }],
      [fileType(['image/*', '.pdf']), maxFileSize(50_000_000)],
    ],
  });

  /** The site's own client uses `fetch`, which reports no progress of an upload. */
  readonly #http = new HttpClient(inject(HttpXhrBackend));
  /** With `?live` in its address, the page talks to the server that it came from. */
  readonly #isLive = new URLSearchParams(inject(DOCUMENT).location.search).has('live');

  protected readonly upload: Upload = this.#isLive
    ? (file) =>
        this.#http.post('/api/files', file, {
          params: { name: file.name },
          observe: 'events',
          reportProgress: true,
        })
    : pretend;
}
