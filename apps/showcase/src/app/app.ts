import { Dir } from '@angular/cdk/bidi';
import { Location } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  computed,
  DOCUMENT,
  effect,
  inject,
  signal,
  viewChild,
  type ElementRef,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import {
  NavigationEnd,
  NavigationSkipped,
  Router,
  RouterLink,
  RouterOutlet,
} from '@angular/router';
import { SearchButton } from './search/search-button';
import { Settings } from './settings';
import { DEMO_SEGMENTS, SECTIONS } from './shell/sections';
import { Sidebar } from './shell/sidebar';
import { Switches } from './shell/switches';

const pathOf = (url: string): string => url.replace(/^\/|[?#].*/g, '');

@Component({
  selector: 'app-root',
  imports: [Dir, RouterOutlet, RouterLink, SearchButton, Sidebar, Switches],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div class="shell" [class.wide]="isWide()" [dir]="direction()">
      <header class="top">
        <a
          class="skip"
          [href]="(path() ? path() + '/' : '') + '#main'"
          (click)="$event.preventDefault(); main.focus()"
          >Skip to the content</a
        >
        <a class="brand" routerLink="/"
          ><img src="icon.svg" alt="" width="28" height="28" />Fieldwork</a
        >
        <app-search-button />
        <button
          type="button"
          class="menu fw-button"
          aria-controls="pages"
          [attr.aria-expanded]="menuOpen()"
          (click)="menuOpen.set(!menuOpen())"
        >
          Menu
        </button>
        <nav class="sections" aria-label="Sections">
          @for (one of sections; track one.path) {
            <a [routerLink]="one.path" [attr.aria-current]="one.owns.includes(section()) || null">{{
              one.title
            }}</a>
          }
        </nav>
        <app-switches [class.folded]="!menuOpen() && !isDemo()" />
      </header>
      <app-sidebar [class.open]="menuOpen()" [path]="path()" />
      <main #main id="main" tabindex="-1"><router-outlet /></main>
      <footer dir="ltr">
        <span>Fieldwork is under the MIT licence.</span>
        <a href="llms.txt">llms.txt</a>
      </footer>
    </div>
  `,
})
export class App {
  private readonly main = viewChild.required<ElementRef<HTMLElement>>('main');

  protected readonly sections = SECTIONS;
  protected readonly direction = inject(Settings).direction;
  protected readonly menuOpen = signal(false);
  protected readonly path = signal(pathOf(inject(Location).path()));
  protected readonly section = computed(() => this.path().split('/')[0] ?? '');
  protected readonly isDemo = computed(() => DEMO_SEGMENTS.includes(this.section()));
  /** These pages need no list of pages beside them. */
  protected readonly isWide = computed(() => ['', 'validators'].includes(this.section()));

  constructor() {
    const { documentElement } = inject(DOCUMENT);
    effect(() => documentElement.setAttribute('dir', this.direction()));

    inject(Router)
      .events.pipe(takeUntilDestroyed())
      .subscribe((event) => {
        if (event instanceof NavigationEnd) this.arrive(pathOf(event.urlAfterRedirects));
        if (event instanceof NavigationSkipped) this.arrive(this.path());
      });
  }

  private arrive(path: string): void {
    // A page that only changes its query, as a wizard does, looks after focus itself.
    if (path !== this.path() || this.menuOpen())
      this.main().nativeElement.focus({ preventScroll: true });
    this.path.set(path);
    this.menuOpen.set(false);
  }
}
