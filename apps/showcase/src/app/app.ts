import { Dir } from '@angular/cdk/bidi';
import {
  ChangeDetectionStrategy,
  Component,
  DOCUMENT,
  effect,
  inject,
  signal,
} from '@angular/core';
import { RouterLink, RouterLinkActive, RouterOutlet } from '@angular/router';
import { EXAMPLES, FIELDS } from './pages';
import { GALLERY } from './routes';
import { Settings } from './settings';
import { Switches } from './switches';

@Component({
  selector: 'app-root',
  imports: [Dir, RouterOutlet, RouterLink, RouterLinkActive, Switches],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div class="shell" [dir]="direction()">
      <header class="top">
        <a class="skip" href="#main" (click)="$event.preventDefault(); main.focus()"
          >Skip to the content</a
        >
        <a class="brand" routerLink="/"
          ><img src="icon.svg" alt="" width="28" height="28" />Fieldwork</a
        >
        <button
          type="button"
          class="menu fw-button"
          aria-controls="pages"
          [attr.aria-expanded]="menuOpen()"
          (click)="menuOpen.set(!menuOpen())"
        >
          Menu
        </button>
        <app-switches />
      </header>
      <nav id="pages" aria-label="Pages" [class.open]="menuOpen()">
        @for (section of sections; track section.title) {
          <p>{{ section.title }}</p>
          <ul>
            @for (page of section.pages; track page.path) {
              <li>
                <a
                  routerLinkActive
                  ariaCurrentWhenActive="page"
                  [routerLink]="page.path"
                  (click)="menuOpen.set(false); main.focus({ preventScroll: true })"
                  >{{ page.title }}</a
                >
              </li>
            }
          </ul>
        }
      </nav>
      <main #main id="main" tabindex="-1"><router-outlet /></main>
    </div>
  `,
})
export class App {
  private readonly settings = inject(Settings);

  protected readonly menuOpen = signal(false);
  protected readonly sections = [
    { title: 'Examples', pages: EXAMPLES },
    { title: 'Fields', pages: [GALLERY, ...FIELDS] },
  ];

  constructor() {
    const { documentElement } = inject(DOCUMENT);
    effect(() => documentElement.setAttribute('dir', this.direction()));
  }

  protected direction(): 'rtl' | 'ltr' {
    return this.settings.locale() === 'ar' ? 'rtl' : 'ltr';
  }
}
