import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { en, provideFieldwork } from 'ngx-fieldwork';
import { FwTextField } from 'ngx-fieldwork/fields';
import { loadCatalog } from 'ngx-fieldwork/locales';
import { required } from 'ngx-fieldwork/validators';
import { run } from '../run';

const messages = signal(en);
void loadCatalog(navigator.language).then((catalog) => messages.set(catalog));

/** A field in the visitor's language, for the size check. */
@Component({
  selector: 'app-form',
  imports: [ReactiveFormsModule, FwTextField],
  providers: [provideFieldwork({ messages, showErrors: 'always' })],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<fw-text-field label="Name" [formControl]="name" />',
})
export class Form {
  protected readonly name = new FormControl('', required());
}

run(Form);
