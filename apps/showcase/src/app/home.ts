import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import type { HomeContent } from './content/model';
import { Prose } from './content/prose';
import { Welcome } from './demos/welcome';
import { Settings } from './settings';
import { Source } from './source';

@Component({
  selector: 'app-home',
  imports: [RouterLink, Prose, Source, Welcome],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div class="hero" dir="ltr">
      <div>
        <p class="eyebrow">The form kit for Angular 21 and 22</p>
        <h1>Never write an error <code>&#64;if</code> again</h1>
        <p class="lead">
          Accessible fields, validators and one message catalog, for typed Reactive Forms and Signal
          Forms. Each field takes its messages, markers and limits from its validators.
        </p>
        <p class="actions">
          <a class="fw-button" data-primary routerLink="docs">Get started</a>
          <a class="fw-button" routerLink="examples/signup">Try the sign-up form</a>
          <a class="fw-button" routerLink="fields/all">See every field</a>
        </p>
      </div>
      <section class="install" aria-labelledby="install">
        <h2 id="install" class="caption">Install</h2>
        <div [appProse]="content().download + content().install"></div>
        <a routerLink="docs" fragment="install">More about installing</a>
      </section>
    </div>
    <div class="pair">
      <section class="card" aria-label="Demo" [attr.lang]="locale()"><app-welcome /></section>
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
  readonly content = input.required<HomeContent>();

  protected readonly locale = inject(Settings).locale;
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
      text: 'Every message in every language, checked by the compiler, for our fields, Material’s and your own.',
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
