import { HttpErrorResponse, HttpResponse, type HttpInterceptorFn } from '@angular/common/http';
import { map, timer } from 'rxjs';
import type { NewUser } from './user-api';

/** Answers the user API from memory, after `latency` milliseconds. */
export function fakeUserApi(latency = 500): HttpInterceptorFn {
  const usernames = new Set(['admin']);
  const emails = new Set(['taken@example.com']);

  function lookUp(username: string): object {
    if (username === 'offline') throw new HttpErrorResponse({ status: 503 });
    return { free: !usernames.has(username.toLowerCase()) };
  }

  function create({ username, email }: NewUser): object {
    if (emails.has(email.toLowerCase())) {
      const errors = { email: ['An account with this email already exists'] };
      throw new HttpErrorResponse({
        status: 422,
        error: { title: 'Refused', status: 422, errors },
      });
    }
    usernames.add(username.toLowerCase());
    emails.add(email.toLowerCase());
    return { username };
  }

  return (request, next) => {
    const reply = (answer: () => object) =>
      timer(latency).pipe(map(() => new HttpResponse({ body: answer() })));
    if (request.url === '/api/usernames')
      return reply(() => lookUp(request.params.get('username') ?? ''));
    if (request.url === '/api/users') return reply(() => create(request.body as NewUser));
    return next(request);
  };
}
