import { httpResource } from '@angular/common/http';
import { computed, Injectable, type Signal } from '@angular/core';
import type { Outline } from './model';

const EMPTY: Outline = {
  manual: [],
  reference: [],
  languages: [{ value: 'en', label: 'English' }],
};

/** The pages and languages that the generator found. */
@Injectable({ providedIn: 'root' })
export class SiteOutline {
  private readonly file = httpResource<Outline>(() => 'content/outline.json');

  readonly value: Signal<Outline> = computed(() =>
    this.file.hasValue() ? this.file.value() : EMPTY,
  );
}
