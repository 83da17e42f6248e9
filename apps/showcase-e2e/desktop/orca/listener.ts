import { expect, test, type Locator, type Page } from '@playwright/test';
import type { Desktop } from '../desktop';

const PATIENCE = { timeout: 30_000, intervals: [50] };
const MARK = /Test mark \d+/g;

type Phrase = string | RegExp;

/** Someone who uses a page by keyboard, and knows only what Orca says. */
export class Listener {
  private marks = 0;

  constructor(
    readonly page: Page,
    private readonly desktop: Desktop,
    private readonly said: () => string[],
  ) {}

  async open(url: string) {
    await this.page.goto(url);
    await this.page.locator('body[data-ready]').waitFor();
    await this.page.evaluate(countKeys);
    await this.desktop.giveKeyboard((script) => this.page.evaluate(script));
    await this.catchUp();
  }

  /** Arrives by Tab. After a scripted focus, Orca may stay in browse mode and take letters as commands. */
  async tabTo(target: Locator, ...phrases: Phrase[]) {
    await target.evaluate((element) => {
      const start = Object.assign(document.createElement('button'), { textContent: 'Start' });
      start.className = 'fw-hidden';
      start.type = 'button';
      const field = element.matches('input, select, textarea') && element.closest('.fw-field');
      (field || element).before(start);
      start.focus();
    });
    await this.catchUp();
    const speech = await this.press('{Tab}', ...phrases);
    await expect(target).toBeFocused();
    return speech;
  }

  /** Presses keys, and expects to hear each phrase exactly once. Gives all that was said. */
  press(keys: string, ...phrases: Phrase[]) {
    return this.listen(keys, phrases, 1);
  }

  /**
   * Like `press`, for coming back to a field whose description has changed meanwhile. Firefox
   * reports that change only as Orca asks for the description, so Orca may read it twice.
   */
  returnBy(keys: string, ...phrases: Phrase[]) {
    return this.listen(keys, phrases, test.info().project.use.browserName === 'firefox' ? 2 : 1);
  }

  field(label: string) {
    return this.page.locator('main').getByLabel(label, { exact: true }).first();
  }

  private listen(keys: string, phrases: Phrase[], atMost: number) {
    const step = async () => {
      const from = this.said().length;
      for (const [index, part] of keys.match(/\{.+?\}|[^{]+/g)!.entries()) {
        // Orca loses its place if focus moves while it is still busy with typed text.
        if (index) await this.catchUp();
        await this.send(part);
      }
      for (const phrase of phrases)
        await expect.poll(() => this.since(from), PATIENCE).toMatch(phrase);
      // Chromium sends events in batches, within which the first mark may come early.
      await this.catchUp();
      await this.catchUp();

      const speech = this.since(from);
      if (process.env['ORCA_PRINT']) console.log(`${keys} → ${speech}`);
      for (const phrase of phrases) {
        const times = speech.split(phrase).length - 1;
        expect(times, `how often ${phrase} is in "${speech}"`).toBeLessThanOrEqual(atMost);
      }
      return speech;
    };
    return test.step(keys, step, { box: true });
  }

  /** In browse mode Orca keeps letters for itself, and then this fails. */
  private async send(part: string) {
    const count = (await this.keysHeard()) + (part.startsWith('{') ? 1 : part.length);
    await this.desktop.keys(part);
    const message = `${part} reaches the page`;
    await expect.poll(() => this.keysHeard(), { ...PATIENCE, message }).toBe(count);
  }

  private keysHeard() {
    return this.page.evaluate(() => Number(document.body.dataset['keys']));
  }

  private since(from: number) {
    return this.said().slice(from).join(' ').replace(MARK, '').replace(/\s+/g, ' ').trim();
  }

  /**
   * Orca takes events in order, so once it has said a mark it has dealt with all that came before.
   * It drops waiting live messages when focus moves, so the mark may have to be made again.
   */
  private async catchUp() {
    await expect(async () => {
      const mark = `Test mark ${++this.marks}`;
      const from = this.said().length;
      await this.page.evaluate(async (text) => {
        // All outside a modal dialog is silent, so the dialog needs a live region of its own.
        const scope = document.querySelector('dialog:modal') ?? document.body;
        const region = '<div data-mark class="fw-hidden" aria-live="polite"></div>';
        const find = () => scope.querySelector(':scope > [data-mark]');
        if (!find()) scope.insertAdjacentHTML('beforeend', region);
        for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
        find()!.textContent = text;
      }, mark);
      await expect
        .poll(() => this.said().slice(from), { ...PATIENCE, timeout: 3000 })
        .toContain(mark);
    }).toPass({ timeout: 60_000, intervals: [0] });
  }
}

/** Runs in the page, and counts the keys that arrive. */
function countKeys() {
  const { body } = document;
  let keys = 0;
  body.dataset['keys'] = '0';
  const count = ({ key }: KeyboardEvent) => {
    if (!['Shift', 'Control'].includes(key)) body.dataset['keys'] = `${++keys}`;
  };
  addEventListener('keydown', count, true);
}
