import { HttpClient } from '@angular/common/http';
import { inject } from '@angular/core';
import { firstValueFrom } from 'rxjs';

/** Fetches a file that the generator wrote. Call it in an injection context. */
export function loadContent<T>(name: string): Promise<T> {
  return firstValueFrom(inject(HttpClient).get<T>(`content/${name}.json`));
}
