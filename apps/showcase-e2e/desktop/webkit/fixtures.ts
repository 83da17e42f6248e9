import { expect } from '@playwright/test';
import { test as base } from '../desktop';
import { startWebKit, type Command } from './webdriver';

/** WebDriver's codes for the keys that are no characters. */
const KEYS: Record<string, string> = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE007',
  Shift: '\uE008',
  Control: '\uE009',
  Escape: '\uE00C',
  Space: ' ',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
};

/** A page in WebKit. Its keys go through the driver straight into the page, and can land nowhere else. */
class WebKitPage {
  constructor(
    private readonly command: Command,
    private readonly baseURL: string,
  ) {}

  async open(path: string) {
    await this.command('/url', { url: this.baseURL + path });
    await this.find('//body[@data-ready]');
    // The page may not ask before it is left.
    await this.run(() =>
      addEventListener('beforeunload', (e) => e.stopImmediatePropagation(), true),
    );
  }

  /** Runs a function in the page. */
  run<T, A extends unknown[]>(script: (...args: A) => T, ...args: A) {
    return this.command<T>('/execute/sync', { script: `return (${script})(...arguments)`, args });
  }

  /** Presses keys and types text in turn. A word in braces is a key: `Ada{Shift+Tab}`. */
  async keys(script: string) {
    for (const [text, chord] of script.matchAll(/\{(.+?)\}|[^{]+/g)) {
      const presses = chord
        ? [chord.split('+').map((key) => KEYS[key] ?? key)]
        : [...text].map((key) => [key]);
      const actions = presses.flatMap((keys) => [
        ...keys.map((value) => ({ type: 'keyDown', value })),
        ...keys.map((value) => ({ type: 'keyUp', value })).reverse(),
      ]);
      await this.command('/actions', { actions: [{ type: 'key', id: 'keyboard', actions }] });
      // A person sees the page between two keys.
      await this.drawn();
    }
  }

  /** Moves focus to the first input with this label, and presses keys there. */
  async type(label: string, script: string) {
    const input = await this.find(inputNamed(label));
    await this.run((element) => (element as unknown as HTMLElement).focus(), input);
    await this.keys(script);
  }

  async chooseFile(label: string, path: string) {
    await this.act(inputNamed(label), 'value', { text: path });
  }

  /** Clicks the button, link, label or option with this name. */
  async click(name: string) {
    const kinds = 'self::button or self::a or self::label or self::option or @role="option"';
    await this.act(
      `//main//*[${kinds}][normalize-space()="${name}" or @aria-label="${name}"]`,
      'click',
    );
  }

  texts(selector: string) {
    return this.run(
      (css) =>
        [...document.querySelectorAll(css)].map((e) => e.textContent.replace(/\s+/g, ' ').trim()),
      selector,
    );
  }

  async expectTexts(selector: string, texts: unknown[]) {
    await expect.poll(() => this.texts(selector)).toEqual(texts);
  }

  /** The form's value, as the live panel shows it. */
  async value() {
    return JSON.parse((await this.texts('[role=group][aria-label=Value]'))[0]!);
  }

  /** What each input of the form shows. */
  shown() {
    return this.run(() =>
      [
        ...document.querySelectorAll<HTMLInputElement>('main form :is(input, select, textarea)'),
      ].map(({ type, checked, value, validity }) =>
        /checkbox|radio/.test(type) ? checked : validity.badInput ? 'unreadable' : value,
      ),
    );
  }

  private async act(xpath: string, action: string, body = {}) {
    const element = await this.find(xpath);
    // The driver would scroll it only as far as the edge, which is under the header.
    await this.run((e) => (e as unknown as Element).scrollIntoView({ block: 'center' }), element);
    await this.command(`/element/${Object.values(element)[0]}/${action}`, body);
    await this.drawn();
  }

  private drawn() {
    return this.run(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
  }

  private find(xpath: string) {
    return this.command<Record<string, string>>('/element', { using: 'xpath', value: xpath });
  }
}

function inputNamed(label: string) {
  return `//main//*[@id=//label[normalize-space()="${label}"]/@for or self::input[@aria-label="${label}"]]`;
}

export type { WebKitPage };

export const test = base.extend<object, { webkit: WebKitPage }>({
  webkit: [
    async ({ desktop }, use, { project }) => {
      const baseURL = project.use.baseURL!;
      await use(new WebKitPage(await startWebKit(desktop, baseURL), baseURL));
    },
    { scope: 'worker', timeout: 120_000 },
  ],
});
