import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  viewChild,
  type ElementRef,
} from '@angular/core';
import { RouterLink } from '@angular/router';
import type { Link } from '../content/model';
import { SiteOutline } from '../content/outline';
import { EXAMPLES, FIELDS } from '../pages';
import { GALLERY } from '../routes';

interface List {
  readonly title: string;
  readonly links: readonly Link[];
}

const DEMOS: readonly List[] = [
  { title: 'Examples', links: EXAMPLES },
  { title: 'Fields', links: [GALLERY, ...FIELDS] },
];

/** The pages of the part of the site that is open. */
@Component({
  selector: 'app-sidebar',
  imports: [RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <nav #nav id="pages" aria-label="Pages">
      @for (list of lists(); track list.title) {
        <p class="caption">{{ list.title }}</p>
        <ul>
          @for (link of list.links; track link.path) {
            <li>
              <a
                [routerLink]="'/' + link.path"
                [attr.aria-current]="link.path === path() ? 'page' : null"
                >{{ link.title }}</a
              >
            </li>
          }
        </ul>
      }
    </nav>
  `,
})
export class Sidebar {
  readonly path = input.required<string>();

  private readonly nav = viewChild.required<ElementRef<HTMLElement>>('nav');
  private readonly outline = inject(SiteOutline).value;

  protected readonly lists = computed((): readonly List[] => {
    const [section, group] = this.path().split('/');
    const { manual, reference } = this.outline();
    if (section === 'docs') return [{ title: 'Manual', links: manual }];
    if (section !== 'reference') return DEMOS;
    const open = reference.filter(({ title }) => title === group);
    return [
      { title: 'Entry points', links: reference },
      ...open.map(({ title, exports }) => ({ title: `In ${title}`, links: exports })),
    ];
  });

  constructor() {
    afterRenderEffect(() => {
      this.lists();
      this.revealCurrent();
    });
  }

  /** Not by `scrollIntoView`, which would also move the page and where Tab starts from. */
  private revealCurrent(): void {
    const nav = this.nav().nativeElement;
    const top = nav.querySelector<HTMLElement>('[aria-current]')?.offsetTop ?? 0;
    const isInView = top >= nav.scrollTop && top < nav.scrollTop + nav.clientHeight - 100;
    if (!isInView) nav.scrollTop = top - nav.clientHeight / 2;
  }
}
