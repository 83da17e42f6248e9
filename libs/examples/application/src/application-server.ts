import { Injectable } from '@angular/core';
import { serverErrors } from 'ngx-fieldwork';
import type { Application } from './application-form';

const KEY = 'application-on-the-server';

/** Stands in for a server, which keeps one unfinished application. */
@Injectable({ providedIn: 'root' })
export class ApplicationServer {
  async load(): Promise<Application | null> {
    return JSON.parse(sessionStorage.getItem(KEY) ?? 'null');
  }

  async save(application: Application): Promise<void> {
    await new Promise((resolve) => setTimeout(resolve, 300));
    if (!navigator.onLine) throw new TypeError('The server cannot be reached');
    sessionStorage.setItem(KEY, JSON.stringify(application));
  }

  apply({ person }: Application): void {
    if (person.email === 'taken@example.com')
      throw serverErrors({ 'person.email': 'This address has applied already' });
    sessionStorage.removeItem(KEY);
  }
}
