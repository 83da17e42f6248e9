import { JsonPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, computed, signal } from '@angular/core';
import { FormControl, ReactiveFormsModule, type FormGroup } from '@angular/forms';
import { addError, controlState } from 'ngx-fieldwork';
import { FwDynamicFields } from 'ngx-fieldwork/dynamic';
import { FwFields } from 'ngx-fieldwork/fields';
import { merge } from 'rxjs';
import { build } from './build';
import { SAMPLES } from './samples';

@Component({
  selector: 'app-playground-page',
  imports: [JsonPipe, ReactiveFormsModule, FwFields, FwDynamicFields],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './playground-page.html',
})
export class PlaygroundPage {
  protected readonly samples = SAMPLES;
  protected readonly source = new FormControl<string>(SAMPLES[0].text, { nonNullable: true });
  protected readonly ref = new FormControl<string | null>(null);
  protected readonly built = signal(build(this.source.value, null));
  protected readonly state = controlState(computed(() => this.built().form));
  protected readonly sent = signal('');
  protected readonly save = (value: unknown): void => this.sent.set(JSON.stringify(value));

  constructor() {
    merge(this.source.valueChanges, this.ref.valueChanges).subscribe(() => {
      try {
        this.built.update((previous) => build(this.source.value, this.ref.value, previous));
        this.ref.setValue(this.built().ref ?? null, { emitEvent: false });
      } catch (error) {
        // The last good form stays, with all that was entered in it.
        addError(this.source, 'unreadable', (error as Error).message);
      }
    });
  }

  get form(): FormGroup {
    return this.built().form;
  }
}
