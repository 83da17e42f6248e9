import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import type { DemoIndex } from './indexes';
import type { Page } from './pages';

/** Lists the fields or the examples, and leads to the other list. */
@Component({
  selector: 'app-index-page',
  imports: [RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { dir: 'ltr' },
  template: `
    <h1>{{ index().title }}</h1>
    <p class="lead">
      {{ index().lead }} See also the
      <a [routerLink]="'/' + other().path">{{ other().title.toLowerCase() }}</a>.
    </p>
    <div class="features">
      @for (page of pages(); track page.path) {
        <section>
          <h2>
            <a [routerLink]="'/' + page.path">{{ page.title }}</a>
          </h2>
          <p>{{ page.lead }}</p>
        </section>
      }
    </div>
  `,
})
export class IndexPage {
  readonly index = input.required<DemoIndex>();
  readonly pages = input.required<readonly Page[]>();
  readonly other = input.required<DemoIndex>();
}
