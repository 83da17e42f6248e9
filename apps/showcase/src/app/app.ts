import { ChangeDetectionStrategy, Component } from '@angular/core';
import { SignupPage } from '@examples/signup';

@Component({
  selector: 'app-root',
  imports: [SignupPage],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<main>
    <h1>Sign up</h1>
    <app-signup-page class="card" />
  </main>`,
})
export class App {}
