import { NgComponentOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, effect, inject, input } from '@angular/core';
import { Meta, Title } from '@angular/platform-browser';
import { RouterLink } from '@angular/router';
import { Settings } from '../settings';
import type { LoadedArticle } from './article-route';
import { Contents } from './contents';
import { Prose } from './prose';

/** A page of the manual or the reference. */
@Component({
  selector: 'app-article-page',
  imports: [NgComponentOutlet, RouterLink, Contents, Prose],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'article', dir: 'ltr' },
  template: `
    @let page = article();
    <article [attr.data-page]="page.path">
      @if (page.trail.length) {
        <nav class="trail" aria-label="Breadcrumb">
          @for (link of page.trail; track link.path) {
            <a [routerLink]="'/' + link.path">{{ link.title }}</a>
          }
        </nav>
      }
      <div class="title">
        <h1>{{ page.title }}</h1>
        @if (page.kind) {
          <span class="kind">{{ page.kind }}</span>
        }
      </div>
      <div class="intro" [appProse]="page.intro"></div>
      @if (page.live; as live) {
        <section class="card live" aria-label="Demo">
          <div
            [class.demo]="page.demo"
            [attr.dir]="page.demo && settings.direction()"
            [attr.lang]="page.demo && settings.locale()"
          >
            <ng-container *ngComponentOutlet="live.component; inputs: live.inputs" />
          </div>
          @if (page.demo) {
            <a [routerLink]="'/' + page.demo">See this demo’s source and state</a>
          }
        </section>
      }
      <div [appProse]="page.body"></div>
      @if (page.previous || page.next) {
        <nav class="neighbours" aria-label="More of the manual">
          @if (page.previous; as link) {
            <a rel="prev" [routerLink]="'/' + link.path"
              ><small>Previous</small> {{ link.title }}</a
            >
          }
          @if (page.next; as link) {
            <a rel="next" [routerLink]="'/' + link.path"><small>Next</small> {{ link.title }}</a>
          }
        </nav>
      }
    </article>
    <app-contents [headings]="page.headings" />
  `,
})
export class ArticlePage {
  readonly article = input.required<LoadedArticle>();

  protected readonly settings = inject(Settings);

  constructor() {
    const [title, meta] = [inject(Title), inject(Meta)];
    effect(() => {
      const { title: name, description } = this.article();
      title.setTitle(`${name} · Fieldwork`);
      if (description) meta.updateTag({ name: 'description', content: description });
    });
  }
}
