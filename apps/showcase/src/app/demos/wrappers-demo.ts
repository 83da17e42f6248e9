import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
import { FwField, FwErrors } from 'ngx-fieldwork';
import { min, required } from 'ngx-fieldwork/validators';

@Component({
  selector: 'app-wrappers-demo',
  imports: [ReactiveFormsModule, FwField, FwErrors],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-field label="Nickname" hint="A native input in fw-field"
      ><input [formControl]="form.controls.nickname"
    /></fw-field>
    <fw-field label="Volume"><input type="range" [formControl]="form.controls.volume" /></fw-field>
    <div>
      <label
        >Bare input
        <input aria-describedby="bare-errors" [formControl]="form.controls.bare" /></label
      ><fw-errors id="bare-errors" label="Bare input" [control]="form.controls.bare" />
    </div>
  `,
})
export class WrappersDemo {
  private readonly fb = inject(NonNullableFormBuilder);

  readonly form = this.fb.group({
    nickname: ['', required()],
    volume: [30, min(10)],
    bare: ['', required()],
  });
}
