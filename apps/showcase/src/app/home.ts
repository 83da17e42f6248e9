import { ChangeDetectionStrategy, Component } from '@angular/core';
import { RouterLink } from '@angular/router';
import { Welcome } from './demos/welcome';
import { Source } from './source';

@Component({
  selector: 'app-home',
  imports: [RouterLink, Source, Welcome],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div class="hero" dir="ltr">
      <p class="eyebrow">For Angular 21 and 22</p>
      <h1>Never write an error <code>&#64;if</code> again</h1>
      <p class="lead">
        Keep your typed Reactive Forms. Drop in accessible fields that take their messages, markers
        and limits from the validators you already have.
      </p>
      <p class="actions">
        <a class="fw-button" data-primary routerLink="examples/signup">Try the sign-up form</a>
        <a class="fw-button" routerLink="fields/all">See every field</a>
      </p>
    </div>
    <div class="pair">
      <section class="card" aria-label="Demo"><app-welcome /></section>
      <app-source [files]="['demos/welcome.ts']" />
    </div>
    <div class="features" dir="ltr">
      @for (feature of features; track feature.path) {
        <section>
          <h2>
            <a [routerLink]="feature.path">{{ feature.title }}</a>
          </h2>
          <p>{{ feature.text }}</p>
        </section>
      }
    </div>
  `,
})
export class Home {
  protected readonly features = [
    {
      path: 'examples/signup',
      title: 'A submit that waits',
      text: 'It waits for remote checks, acts once, and puts the server’s answer on the right field.',
    },
    {
      path: 'examples/contact',
      title: 'Rules that stay fresh',
      text: 'Rules across fields take controls, not paths, and are right as soon as an edit returns.',
    },
    {
      path: 'fields/number',
      title: 'Nothing is guessed',
      text: '“12,3” is never read as 123. Text that cannot be read stays, with a message that says why.',
    },
    {
      path: 'examples/material',
      title: 'One catalog',
      text: 'Twelve languages, checked by the compiler, for our fields, Material’s and your own.',
    },
    {
      path: 'examples/invoice',
      title: 'Large forms',
      text: 'Repeating rows, wizards and forms described by JSON, on the same fields and rules.',
    },
    {
      path: 'examples/signal-forms',
      title: 'One form at a time',
      text: 'The same fields work under formControlName, ngModel and Signal Forms.',
    },
  ];
}
