import { HttpErrorResponse } from '@angular/common/http';
import { TestBed } from '@angular/core/testing';
import { FormBuilder } from '@angular/forms';
import fc from 'fast-check';
import { provideFieldwork, serverErrors } from 'ngx-fieldwork';
import { throwError } from 'rxjs';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { settle, summary } from '../../test/render';
import { formWith, NOT_SENT, serverMessages, status } from '../../test/submitted-form';

const fb = new FormBuilder().nonNullable;
const SECRET = 'hunter2';
const M = 'Too short';

/** It has fields with the names that servers give to the parts of their answers. */
const crowded = () =>
  fb.group({
    pin: SECRET,
    postalCode: '0150',
    größe: '',
    name: 'Kim',
    title: 'Hello',
    message: 'Good day',
    body: 'Text',
    tags: fb.control(['red']),
    address: fb.group({ zip: '' }),
    rows: fb.array([fb.group({ qty: 0, message: '' }), fb.group({ qty: 1, message: '' })]),
  });
const plain = () => {
  const { name, title, message, body, ...rest } = crowded().controls;
  return fb.group(rest);
};
const http = (error: unknown, status = 400) => new HttpErrorResponse({ status, error });

const ON_PIN: Record<string, unknown> = {
  Spring: {
    timestamp: '2030-07-09T10:00:00Z',
    status: 400,
    error: 'Bad Request',
    message: "Validation failed for object='user'. Error count: 1",
    path: '/name',
    errors: [
      {
        codes: ['Size.user.pin', 'Size'],
        arguments: [{ codes: ['user.pin'], defaultMessage: 'pin', code: 'pin' }, 64, 8],
        defaultMessage: M,
        objectName: 'user',
        field: 'pin',
        rejectedValue: SECRET,
        code: 'Size',
      },
    ],
  },
  'express-validator': {
    errors: [{ type: 'field', value: SECRET, msg: M, path: 'pin', location: 'body' }],
  },
  'express-validator, mapped': {
    errors: { pin: { value: SECRET, msg: M, param: 'pin', location: 'body' } },
  },
  FastAPI: {
    detail: [{ type: 'too_short', loc: ['body', 'pin'], msg: M, input: SECRET, ctx: { min: 8 } }],
    body: { pin: SECRET },
  },
  'JSON:API': {
    errors: [
      { status: '422', source: { pointer: '/data/attributes/pin' }, title: 'Wrong', detail: M },
    ],
  },
  Symfony: {
    type: 'https://example.com/errors/validation',
    title: 'Validation Failed',
    detail: `pin: ${M}`,
    violations: [{ propertyPath: 'pin', title: M, parameters: { '{{ value }}': SECRET } }],
  },
  JHipster: {
    status: 400,
    message: 'error.validation',
    fieldErrors: [{ objectName: 'user', field: 'pin', message: M }],
  },
  'Zod issues': { issues: [{ code: 'too_small', path: ['pin'], message: M, input: SECRET }] },
  'Zod, flattened': { formErrors: [], fieldErrors: { pin: [M] } },
  'Zod, formatted': { _errors: [], pin: { _errors: [M] } },
  'Zod, as a tree': { errors: [], properties: { pin: { errors: [M] } } },
  Valibot: [{ message: M, input: SECRET, path: [{ key: 'pin', value: SECRET }] }],
  Django: { pin: [M] },
  'Django with a status': { status: 400, pin: [M] },
  'Django in full': { pin: [{ message: M, code: 'min_length' }] },
  'Django, standardised': { type: 'validation_error', errors: [{ attr: 'pin', detail: M }] },
  Laravel: { message: 'The given data was not accepted.', errors: { pin: [M] } },
  'Laravel by hand': { success: false, message: 'Check the form', data: { pin: [M] } },
  'ASP.NET': { title: 'One or more errors', status: 400, traceId: '00-1', errors: { Pin: [M] } },
  'ASP.NET Web API': { Message: 'The request is wrong.', ModelState: { 'model.Pin': [M] } },
  FluentValidation: [{ PropertyName: 'Pin', ErrorMessage: M, AttemptedValue: SECRET }],
  'class-validator': {
    statusCode: 400,
    error: 'Bad Request',
    message: [
      {
        target: { pin: SECRET, name: 'Kim' },
        value: SECRET,
        property: 'pin',
        children: [],
        constraints: { minLength: M },
      },
    ],
  },
  Joi: {
    _original: { pin: SECRET },
    details: [{ message: M, path: ['pin'], context: { value: SECRET, label: 'pin' } }],
  },
  Ajv: { errors: [{ instancePath: '/pin', schemaPath: '#/a', keyword: 'minLength', message: M }] },
  Mongoose: {
    name: 'ValidationError',
    message: 'User validation failed',
    errors: {
      pin: { name: 'ValidatorError', message: M, properties: { value: SECRET }, value: SECRET },
    },
  },
  Strapi: {
    data: null,
    error: {
      status: 400,
      name: 'ValidationError',
      message: '1 error occurred',
      details: { errors: [{ path: ['pin'], message: M, name: 'ValidationError' }] },
    },
  },
  'Google APIs': {
    error: {
      code: 400,
      message: 'The request has errors',
      status: 'INVALID_ARGUMENT',
      details: [
        { reason: 'BAD_FIELD', domain: 'example.com' },
        { '@type': 'a/BadRequest', fieldViolations: [{ field: 'pin', description: M }] },
      ],
    },
  },
  Stripe: { error: { code: 'too_short', message: M, param: 'pin', type: 'card_error' } },
  OData: { error: { code: 'A1', message: 'Refused', details: [{ target: 'Pin', message: M }] } },
  'RFC 7807': { title: 'Refused', 'invalid-params': [{ name: 'pin', reason: M }] },
  PocketBase: { code: 400, message: 'Not created.', data: { pin: { code: 'short', message: M } } },
  Salesforce: [{ message: M, errorCode: 'TOO_SHORT', fields: ['pin'] }],
  JSend: { status: 'fail', data: { pin: M } },
  Quarkus: {
    title: 'Constraint Violation',
    violations: [{ field: 'create.user.pin', message: M }],
  },
  Huma: { status: 422, errors: [{ location: 'body.pin', message: M, value: SECRET }] },
  GraphQL: { errors: [{ message: M, path: ['signUp'], extensions: { field: 'pin' } }] },
  Laminas: { status: 422, detail: 'Failed', validation_messages: { pin: { tooShort: M } } },
  'an envelope in an envelope': {
    apierror: { message: 'Refused', subErrors: [{ field: 'pin', message: M }] },
  },
  'one message': { field: 'pin', message: M, given: SECRET },
  'a list of maps': { errors: [{ pin: M }] },
  'messages by field': { errors: [{ field: 'pin', messages: [M], value: SECRET }] },
  'a message twice': { errors: { pin: [M, M] } },
  'a rule and its value': { errors: { pin: { tooShort: M, got: SECRET } } },
  'JSON as text': JSON.stringify({ errors: { pin: [M] } }),
};

const OTHERS: [string, unknown, Record<string, string>][] = [
  [
    'a FastAPI row',
    { detail: [{ loc: ['body', 'rows', 0, 'qty'], msg: M, input: 0 }] },
    { 'rows.0.qty': M },
  ],
  [
    'Zod form errors',
    { formErrors: ['Closed'], fieldErrors: { pin: [M] } },
    { pin: M, '': 'Closed' },
  ],
  ['Django', { pin: [M], non_field_errors: ['Closed'] }, { pin: M, '': 'Closed' }],
  ['Django rows', { rows: [{}, { qty: [M] }] }, { 'rows.1.qty': M }],
  ['a Django detail', { detail: 'Log in first' }, { '': 'Log in first' }],
  [
    'NestJS',
    { statusCode: 400, error: 'Bad Request', message: ['pin is too short'] },
    { '': 'pin is too short' },
  ],
  ['a problem', { status: 409, title: 'Conflict', detail: 'Too late' }, { '': 'Too late' }],
  ['a bare detail', { detail: 'Too late' }, { '': 'Too late' }],
  ['OAuth', { error: 'invalid_grant', error_description: 'Try again' }, { '': 'Try again' }],
  ['a sentence with no spaces', { code: 400, msg: '5分後に再試行' }, { '': '5分後に再試行' }],
  [
    'a sentence with a time',
    { errors: { pin: ['Booked at 10:00 (until 11:30)'] } },
    { pin: 'Booked at 10:00 (until 11:30)' },
  ],
  [
    'fields that the form lacks',
    { errors: { pin: M, description: 'Too long', total_value: ['Too low'] } },
    { pin: M, '': 'Too long|Too low' },
  ],
  [
    'a row with such a field',
    { errors: { rows: [{ qty: M, description: 'Needed' }] } },
    { 'rows.0.qty': M, '': 'Needed' },
  ],
  ['an own code as the status', { status: 40001, errors: { pin: M } }, { pin: M }],
  ['a status text in the body', { status: 400, statusText: 'No', errors: { pin: M } }, { pin: M }],
  ['a list beside other text', { errors: ['Closed'], service: 'users' }, { '': 'Closed' }],
  ['the name of an error', { name: 'BadRequest', message: 'Closed', code: 400 }, { '': 'Closed' }],
  ['plain text', 'That name is taken', { '': 'That name is taken' }],
  ['snake case', { errors: { postal_code: [M] } }, { postalCode: M }],
  ['an encoded pointer', { errors: [{ pointer: '#/gr%C3%B6%C3%9Fe', detail: M }] }, { größe: M }],
  ["a row's message", { errors: { rows: [{}, { message: M }] } }, { 'rows.1.message': M }],
  [
    "a row's message by path",
    { errors: [{ field: 'rows[1].message', message: M }] },
    { 'rows.1.message': M },
  ],
  ['an item of one control', { errors: { tags: { 0: [M] } } }, { tags: M }],
  [
    'nested constraints',
    [{ property: 'address', children: [{ property: 'zip', constraints: { isZip: M } }] }],
    { 'address.zip': M },
  ],
  [
    'a field that the form lacks',
    { errors: [{ path: 'billing.pin', msg: M, value: 'other' }] },
    { '': M },
  ],
  [
    'errors without messages',
    { message: 'Check it', errors: [{ resource: 'User', field: 'pin', code: 'missing' }] },
    { '': 'Check it' },
  ],
  [
    'the record beside a conflict',
    { status: 409, message: 'Too late', current: { pin: 'other', name: 'Bo', tags: ['blue'] } },
    { '': 'Too late' },
  ],
  [
    'a message beside a trace',
    { status: 400, message: 'Too late', trace: 'a.BException\n\tat a.B.c(B.java:1)' },
    { '': 'Too late' },
  ],
];

describe.each([
  ['thrown by HttpClient', (body: unknown) => throwError(() => http(body))],
  ['given to serverErrors', (body: unknown) => serverErrors(body)],
])('an answer %s', (_how, deliver) => {
  it.each([
    ...Object.entries(ON_PIN).map(([name, body]) => [name, body, { pin: M }] as const),
    ...OTHERS,
  ])('shows only its messages, each in its place: %s', async (_name, body, expected) => {
    for (const form of [plain(), crowded()]) {
      const { submit, handleError } = await formWith(form, () => deliver(body));
      await submit();
      expect(serverMessages(form)).toEqual(expected);
      expect([status(), handleError.mock.calls]).toEqual(['failed', []]);
      TestBed.resetTestingModule();
    }
  });

  it('gives fields called message, title and body their own messages', async () => {
    const form = crowded();
    const { submit } = await formWith(form, () => deliver({ message: [M], title: M, body: [M] }));
    await submit();
    expect(serverMessages(form)).toEqual({ message: M, title: M, body: M });
  });

  const deep = Array.from({ length: 10_000 }).reduce((errors) => ({ errors }), { pin: [M] });
  const circular: Record<string, unknown> = { pin: [M] };
  circular['errors'] = [circular, circular];

  it.each(
    Object.entries({
      'an HTML page': '<!DOCTYPE html><html><body><h1>Bad request</h1></body></html>',
      'a Node trace': { message: 'TypeError: x is undefined\n    at save (/app/save.js:1:2)' },
      'a Java trace': { detail: 'java.lang.NullPointerException: name' },
      'an XML error': '<?xml version="1.0"?><Error><Code>AccessDenied</Code></Error>',
      'a Go trace': 'panic: nil map\n\ngoroutine 7 [running]:\nmain.save()',
      'a record': { error: true, account: { email: 'bo@example.com', hash: 'abc' } },
      'a Python trace': 'Traceback (most recent call last):\n  File "a.py"',
      'a .NET trace': { errors: { pin: ['Failed at Api.Save() in Api.cs:line 4'] } },
      'a dump of the request': { status: 400, message: `Field error: rejected value [${SECRET}]` },
      'only the name of a status': { status: 400, error: 'Bad Request', path: '/api/users' },
      'only a code': { error: 'invalid_grant', requestId: 'a1' },
      'only what was sent': { pin: SECRET, postalCode: '0150' },
      nothing: null,
      'a long text': { message: 'a'.repeat(10_000_000) },
      'a long list': { errors: Array(400_000).fill({ field: 'pin', message: M }) },
      'a deep body': deep,
      'a circular body': circular,
    }),
  )('is "could not be sent", and goes to the ErrorHandler: %s', async (_name, body) => {
    const { submit, handleError } = await formWith(plain(), () => deliver(body));
    await submit();
    expect([summary(), status(), handleError.mock.calls.length]).toEqual([[NOT_SENT], 'failed', 1]);
  });
});

describe('the clients', () => {
  const body = { errors: [{ path: 'pin', msg: M, value: SECRET }] };
  const response = (status = 422) => new Response(JSON.stringify(body), { status });
  const axios = (status = 422) =>
    Object.assign(new Error('Request failed'), { status, response: { status, data: body } });
  const ways = (status: number): Record<string, () => unknown> => ({
    'serverErrors(HttpErrorResponse)': () => serverErrors(http(body, status)),
    'an HttpErrorResponse that is returned': () => http(body, status),
    'a body that came as a blob': () => http(new Blob([JSON.stringify(body)]), status),
    'a fetch response': async () => response(status),
    'a fetch response that is thrown': () => Promise.reject(response(status)),
    'serverErrors(Response)': () => serverErrors(response(status)),
    'one response of several': () => Promise.all([response(200), response(status)]),
    'an axios error': () => Promise.reject(axios(status)),
    'serverErrors(axios error)': () => serverErrors(axios(status)),
    'an axios response': () => ({ status, statusText: '', data: body }),
    'an error with a response': () =>
      Promise.reject(Object.assign(new Error(), { response: response(status) })),
    'a result with an error and a response': () => ({ error: body, response: response(status) }),
  });

  it.each(Object.keys(ways(0)))('%s is read under 4xx, and not under 5xx', async (way) => {
    const form = plain();
    const { submit, save, handleError } = await formWith(form, ways(422)[way]);
    await submit();
    await vi.waitFor(() => expect(serverMessages(form)).toEqual({ pin: M }));
    save.mockImplementation(ways(500)[way]!);
    await submit();
    await vi.waitFor(() => expect(serverMessages(form)).toEqual({ '': NOT_SENT }));
    expect(handleError).toHaveBeenCalledOnce();
  });

  it('takes the status from a bare body', async () => {
    const { submit } = await formWith(plain(), () => serverErrors({ status: 500, detail: 'Oops' }));
    await submit();
    expect(summary()).toEqual([NOT_SENT]);
  });

  it('reads what Zod itself makes', async () => {
    const form = plain();
    const schema = z.object({ rows: z.array(z.object({ qty: z.number().min(1, M) })) });
    const { error } = schema.safeParse(form.value);
    const { submit, save } = await formWith(form);
    for (const body of [{ issues: error!.issues }, error!.format()]) {
      save.mockReturnValue(http(body));
      await submit();
      expect(serverMessages(form)).toEqual({ 'rows.0.qty': M });
    }
  });

  it('gives entries without a form', () => {
    expect(serverErrors({ 'rows[0].qty': M, title: ['A', 'B'] }).entries).toEqual([
      ['rows[0].qty', M],
      ['title', 'A'],
      ['title', 'B'],
    ]);
    expect(serverErrors(ON_PIN['Spring']).entries).toEqual([['pin', M]]);
  });
});

describe("an app's own reader", () => {
  const readRefusal = (body: unknown) => {
    const [, path, text] = /^ERR (\w+) (.*)/.exec(body as string) ?? [];
    if (body === 'crash') throw new Error('bug');
    return path ? { [path]: text } : undefined;
  };
  const providers = provideFieldwork({ readRefusal });

  it.each([
    [http(`ERR pin ${M}`, 500), { pin: M }],
    [serverErrors(`ERR postal_code ${M}`), { postalCode: M }],
    [http({ pin: [M] }), { pin: M }],
    [http('crash'), { '': NOT_SENT }],
  ])('is asked first, and may leave an answer to the kit: %#', async (answer, expected) => {
    const form = plain();
    const { submit } = await formWith(form, () => answer, { providers });
    await submit();
    expect(serverMessages(form)).toEqual(expected);
  });
});

it('nothing beside a message shows, whatever it is called and wherever the message stands', async () => {
  const form = crowded();
  const { save, fixture } = await formWith(form);
  const names = fc.constantFrom(
    ...'value input data details errors messages context name pin children params'.split(' '),
  );
  const { junk } = fc.letrec((tie) => ({
    junk: fc.oneof(
      { maxDepth: 3 },
      fc.constant('Private matter'),
      fc.array(tie('junk'), { maxLength: 2 }),
      fc.dictionary(names, tie('junk'), { maxKeys: 3 }),
    ),
  }));
  await fc.assert(
    fc.asyncProperty(
      fc.dictionary(names, junk, { maxKeys: 5 }),
      fc.constantFrom('field', 'path', 'propertyPath', 'loc', 'pointer'),
      fc.constantFrom('message', 'msg', 'detail', 'defaultMessage'),
      fc.array(fc.constantFrom('errors', 'error', 'violations', 'result'), { maxLength: 3 }),
      async (rest, place, text, wrappers) => {
        const item: unknown = { ...rest, [place]: 'postal_code', [text]: M };
        save.mockReturnValue(http(wrappers.reduce((inner, key) => ({ [key]: inner }), [item])));
        fixture.nativeElement.querySelector('form').requestSubmit();
        await settle();
        expect(serverMessages(form)).toEqual({ postalCode: M });
      },
    ),
  );
});
