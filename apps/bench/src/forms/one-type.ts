import { ChangeDetectionStrategy, Component } from '@angular/core';
import { dynamicForm, FwDynamicFields, numberFieldType } from 'ngx-fieldwork/dynamic';
import { run } from '../run';

/** A described form with one type, for the size check. */
@Component({
  selector: 'app-form',
  imports: [FwDynamicFields],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<fw-dynamic-fields [group]="form" />',
})
export class Form {
  protected readonly form = dynamicForm(
    { version: 1, fields: [{ key: 'age', type: 'number', label: 'Age' }] },
    { types: { number: numberFieldType } },
  );
}

run(Form);
