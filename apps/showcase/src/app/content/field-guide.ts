import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { Contents } from './contents';
import type { Article } from './model';
import { Prose } from './prose';

/** A field's page of the manual, as it shows under the demo. The content is the demo's source. */
@Component({
  selector: 'app-field-guide',
  imports: [Contents, Prose],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'article', dir: 'ltr' },
  template: `
    <article>
      <div class="prose"><h2>How to use it</h2></div>
      <div [appProse]="article().intro + article().body"></div>
      <div class="prose"><h2>The source of the demo</h2></div>
      <ng-content />
    </article>
    <app-contents [headings]="article().headings" />
  `,
})
export class FieldGuide {
  readonly article = input.required<Article>();
}
