import { httpResource } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, input, linkedSignal } from '@angular/core';
import { Code } from './code';

/** The real files of a demo, which the build copies to `source/`. */
@Component({
  selector: 'app-source',
  imports: [Code],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'source', dir: 'ltr' },
  template: `
    <div class="files" role="group" aria-label="Source files">
      @for (file of files(); track file) {
        <button type="button" [attr.aria-pressed]="file === chosen()" (click)="chosen.set(file)">
          {{ file.split('/').pop() }}
        </button>
      }
    </div>
    <app-code
      label="Source"
      [text]="text.error() ? 'This file could not be loaded.' : (text.value() ?? '')"
    />
  `,
})
export class Source {
  readonly files = input.required<readonly string[]>();

  protected readonly chosen = linkedSignal(() => this.files()[0]);
  protected readonly text = httpResource.text(() => `source/${this.chosen()}`);
}
