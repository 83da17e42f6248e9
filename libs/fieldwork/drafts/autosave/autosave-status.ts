import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { injectText, type Messages } from 'ngx-fieldwork';
import { addWords, AUTOSAVE_WORDS } from 'ngx-fieldwork/internal';
import { FwAutosave } from './autosave';

/**
 * A line that says where the `[fwAutosave]` form around it stands. Screen readers are told of each
 * outcome, and are spared "Unsaved changes" and "Saving…".
 *
 * @example
 * <form [formGroup]="form" [fwAutosave]="save">… <fw-autosave-status /></form>
 */
@Component({
  selector: 'fw-autosave-status',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'fw-autosave-status', '[attr.data-state]': 'state()' },
  template: `
    @let progress = autosave.progress();
    @if (state() === 'unsaved' || state() === 'saving') {
      {{ text(state() === 'saving' ? 'ui.autosaveSaving' : 'ui.autosaveUnsaved') }}
    }
    <span role="status">
      @if (state() === 'saved') {
        {{ text('ui.autosaveSaved') }}
      } @else if (state() === 'failed') {
        {{ text(progress.problem === 'retrying' ? 'ui.autosaveRetrying' : 'ui.autosaveRefused') }}
        @for (note of progress.notes; track $index) {
          <div>{{ note }}</div>
        }
      }
    </span>
  `,
})
export class FwAutosaveStatus {
  /** Interface text for this line alone. */
  readonly messages = input<Messages>();

  /** @internal */
  protected readonly autosave = inject(FwAutosave, { optional: true }) as FwAutosave;
  /** @internal */
  protected readonly text = injectText(this.messages);
  /** @internal */
  protected readonly state = computed(
    () => this.autosave.progress().hasBegun && this.autosave.state(),
  );

  constructor() {
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && !this.autosave) {
      throw new Error(
        'Fieldwork: put <fw-autosave-status> inside <form [fwAutosave]="…">, and import FwAutosave.',
      );
    }
    addWords(AUTOSAVE_WORDS);
  }
}
