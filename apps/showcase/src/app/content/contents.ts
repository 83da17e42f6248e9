import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import type { Heading } from './model';

/** The headings of a page, beside it. */
@Component({
  selector: 'app-contents',
  imports: [RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (headings().length > 1) {
      <nav aria-labelledby="on-this-page">
        <p id="on-this-page" class="caption">On this page</p>
        <ul>
          @for (heading of headings(); track heading.id) {
            <li [class.inner]="heading.depth > 2">
              <a [routerLink]="[]" [fragment]="heading.id">{{ heading.text }}</a>
            </li>
          }
        </ul>
      </nav>
    }
  `,
})
export class Contents {
  readonly headings = input.required<readonly Heading[]>();
}
