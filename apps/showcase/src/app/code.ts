import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';

const TOKEN =
  /(?<comment>\/\/.*|\/\*[^]*?\*\/)|(?<key>"[^"\n]*"(?=:))|(?<string>'[^'\n]*'|"[^"\n]*")|(?<tag>(?<![\w>])<\/?[a-z][\w-]*|@\w+)|(?<word>\b(?:import|export|from|class|const|function|return|readonly|private|protected|async|await|new|true|false|null)\b)|\w+|[^]/g;

/** Text in a box, coloured well enough for TypeScript, templates and JSON. */
@Component({
  selector: 'app-code',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<pre
    dir="ltr"
    tabindex="0"
    role="group"
    [attr.aria-label]="label()"
  >@for (token of tokens(); track $index) {<span [class]="token.kind" [textContent]="token.text"></span>}</pre>`,
})
export class Code {
  readonly text = input.required<string>();
  readonly label = input.required<string>();

  protected readonly tokens = computed(() => {
    const tokens: { kind?: string; text: string }[] = [];
    for (const { 0: text, groups = {} } of this.text().matchAll(TOKEN)) {
      const kind = Object.keys(groups).find((name) => groups[name]);
      const last = tokens.at(-1);
      if (last && last.kind === kind) last.text += text;
      else tokens.push({ kind, text });
    }
    return tokens;
  });
}
