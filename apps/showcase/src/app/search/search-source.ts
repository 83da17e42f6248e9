import { HttpClient } from '@angular/common/http';
import { inject, Injectable, signal } from '@angular/core';
import { firstValueFrom } from 'rxjs';
import type { SearchEntry } from '../content/model';
import type { SearchIndex } from './search-index';

/** Fetches the index and its engine when they are first wanted, and again if that failed. */
@Injectable({ providedIn: 'root' })
export class SearchSource {
  readonly index = signal<SearchIndex | undefined>(undefined);
  readonly failed = signal(false);

  private readonly http = inject(HttpClient);

  async load(): Promise<void> {
    if (this.index()) return;
    this.failed.set(false);
    try {
      const [{ SearchIndex }, entries] = await Promise.all([
        import('./search-index'),
        firstValueFrom(this.http.get<SearchEntry[]>('content/search.json')),
      ]);
      this.index.set(new SearchIndex(entries));
    } catch {
      this.failed.set(true);
    }
  }
}
