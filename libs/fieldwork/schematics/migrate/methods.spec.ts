import { describe, expect, it } from 'vitest';
import { appWith, run } from '../test/run';

const INPUT = '<input formControlName="a">';
const inForm = (content: string) => `<form [formGroup]="form">${content}</form>`;

/** What stands after the input once it is migrated, on one line. */
async function migrate(block: string, body: string, input = INPUT): Promise<string> {
  const { files } = await run('migrate', appWith(inForm(input + block), body));
  expect((await run('migrate', files)).files, 'a second run').toEqual(files);
  const html = files['src/page.html']!.replace(/\s+/g, ' ').replaceAll('" ></', '"></');
  return html.slice(html.indexOf(input) + input.length, -'</form>'.length);
}

const ALWAYS = `fwErrors showErrors="always" [control]="form.get('a')"`;

describe('a method that tests one error', () => {
  const TWO = `<p *ngIf="has('a', 'required')">Needed</p><p *ngIf="has('a', 'min')">Low</p>`;
  const HAS = `has(n, key) { const c = this.form.get(n); return !!c && c.touched && c.hasError(key); }`;

  it.each([
    HAS,
    `has(n, key, group = this.form) { return group.get(n)?.errors?.[key] && this.sent; }`,
    `has(n, key) { const c = this.form.get(n); if (!c?.dirty) return false; return c.hasError(key); }`,
    `has(n, key?) { const c = this.form.get(n); if (key) return c.hasError(key); return c.invalid; }`,
    `has(n, key) { return this.form.hasError(key, n); }`,
  ])('joins the messages, and keeps the calls of %s', async (body) => {
    expect(await migrate(TWO, body)).toBe(
      `<p *ngIf="has('a', 'required') || has('a', 'min')" ${ALWAYS} [messages]="{ required: 'Needed', min: 'Low' }"></p>`,
    );
  });

  it('guards words that read the error with the call, not with the code of the method', async () => {
    const html = await migrate(`<p *ngIf="has('a', 'min')">From {{ lowest() }}</p>`, HAS);
    expect(html).toContain(`min: has('a', 'min') ? 'From ' + lowest() : undefined`);
  });

  it("finds a group's error", async () => {
    const body = `get differs() { return this.form.hasError('differ') && this.form.dirty; }`;
    expect(await migrate('<p *ngIf="differs">Differs</p>', body)).toBe(
      `<p *ngIf="differs" fwErrors showErrors="always" [control]="form" [messages]="{ differ: 'Differs' }"></p>`,
    );
  });

  it('leaves errors that can stand together, if the method makes one wait longer', async () => {
    const block = TWO.replace('required', 'pattern');
    const body = `has(n, key) { if (key === 'min' && !this.sent) return false; return this.form.get(n).hasError(key); }`;
    expect(await migrate(block, body)).toBe(block);
  });

  it.each([
    [
      'may be true with no error',
      `has(n, key) { return this.form.get(n).hasError(key) || this.late; }`,
    ],
    ['tests that the error is absent', `has(n, key) { return !this.form.get(n).hasError(key); }`],
    ['reads something that has no input', `has(n, key) { return this.reply.get(n).errors[key]; }`],
    ['calls itself', `has(n, key) { return this.has(n, key); }`],
    [
      'reads a private member',
      `private get f() { return this.form.controls; } has(n, key) { return this.f[n].hasError(key); }`,
    ],
  ])('leaves the block if the method %s', async (_, body) => {
    expect(await migrate(TWO, body)).toBe(TWO);
  });

  it('takes a method that tests several controls as any other condition of a mat-error', async () => {
    const range = '<mat-form-field><input formControlName="a"><input formControlName="b">';
    const body = `bad() { return this.form.get('a').hasError('x') || this.form.get('b').hasError('x'); }`;
    expect(
      await migrate('<mat-error *ngIf="bad()">Wrong</mat-error></mat-form-field>', body, range),
    ).toBe('<mat-error *ngIf="bad()" fwErrors fallback="Wrong" /></mat-form-field>');
  });
});

describe('a method that returns the message', () => {
  const BLOCK = `<p *ngIf="why('a')">{{ why('a') }}</p>`;
  const method = (code: string) => `why(n) { const c = this.form.get(n); ${code} }
    bad(n) { return this.form.get(n).invalid; }
    has(n, key) { return this.form.get(n).hasError(key); }`;

  it.each([
    `if (!c?.errors || !c.touched) return ''; if (c.errors['min']) return 'Low'; return 'Wrong';`,
    `if (c?.touched) { if (c.hasError('min')) return 'Low'; if (c?.errors?.['max']) return \`Over \${n}\`; } return null;`,
    `return c.hasError('min') ? 'Low' : c.hasError('max') ? this.high : '';`,
    `if (this.bad(n)) { return this.words[n]; }`,
    `return this.has(n, 'min') ? 'Low' : this.has(n, 'max') ? 'High' : '';`,
  ])('keeps the call of { %s }', async (code) => {
    expect(await migrate(BLOCK, method(code))).toBe(
      `<p *ngIf="why('a')" ${ALWAYS} [fallback]="why('a') || undefined"></p>`,
    );
  });

  it('needs no second test where the method words a single error', async () => {
    const html = await migrate(BLOCK, method(`return c.hasError('min') ? 'Low' : '';`));
    expect(html).toContain(`[messages]="{ min: why('a') || undefined }"`);
  });

  it.each([
    `if (c.hasError('min')) return 'Low'; return this.fromServer[n];`,
    `return this.has(n, 'min') ? 'Low' : this.why(n);`,
    `if (this.late) return 'Late'; return c.errors ? 'Wrong' : '';`,
    `if (c.hasError('min')) return 'Low'; if (this.form.hasError('differ')) return 'Differs'; return '';`,
    `for (const one of this.rules) if (one.fails(c)) return one.text; return c.errors ? 'Wrong' : '';`,
  ])('leaves { %s }, which may have words for a valid control', async (code) => {
    expect(await migrate(BLOCK, method(code))).toBe(BLOCK);
  });
});

describe('other ways to the control', () => {
  it.each([
    ['bad', `get bad() { return this.form.get('a').invalid && this.sent; }`],
    [`!fine('a')`, `fine(n) { const c = this.form.get(n); return c.valid || c.untouched; }`],
  ])('reads %s', async (test, body) => {
    expect(await migrate(`<p *ngIf="${test}">Wrong</p>`, body)).toBe(
      `<p *ngIf="${test}" ${ALWAYS} fallback="Wrong"></p>`,
    );
  });

  it('leaves a control whose name means an element in the template', async () => {
    const block = '<p *ngIf="bad()">Wrong</p>';
    const body = `get a() { return this.form.get('a'); } bad() { return this.a.invalid; }`;
    expect(await migrate(block, body, '<input #a formControlName="a">')).toBe(block);
  });

  it('keeps a cast that a computed key needs', async () => {
    const body = `bad(n: string) { return this.form.controls[n as Key].invalid; }`;
    expect(
      await migrate('<p *ngIf="bad(name)">Wrong</p>', body, '<input [formControlName]="name">'),
    ).toContain('[control]="$any(form.controls)[name]"');
  });
});
