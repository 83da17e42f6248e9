import { HttpClient } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import type { Observable } from 'rxjs';

export interface NewUser {
  firstName: string;
  lastName: string;
  email: string;
  username: string;
  password: string;
  age: number | null;
  consent: boolean;
}

@Injectable({ providedIn: 'root' })
export class UserApi {
  readonly #http = inject(HttpClient);

  lookUp(username: string): Observable<{ free: boolean }> {
    return this.#http.get<{ free: boolean }>('/api/usernames', { params: { username } });
  }

  create(user: NewUser): Observable<{ username: string }> {
    return this.#http.post<{ username: string }>('/api/users', user);
  }
}
