import { FormControl, FormGroup } from '@angular/forms';
import { provideFieldwork, type MessageContext } from 'ngx-fieldwork';
import { matches, minLength, required, withRules } from 'ngx-fieldwork/validators';
import { expect, it, vi } from 'vitest';
import { button, input, render, summary } from '../../test/render';

it.each([false, true])(
  'a keystroke refreshes its own field and those whose rules read it, and no other (summary open: %s)',
  async (open) => {
    const names = Array.from({ length: 30 }, (_, index) => `f${index}`);
    const controls = Object.fromEntries(
      names.map((name) => [name, new FormControl(name === 'f1' ? 'a' : '', required())]),
    );
    controls['f0']!.addValidators(minLength(3));
    controls['f0']!.markAsTouched();
    controls['f1']!.markAsTouched();
    const form = withRules(new FormGroup(controls), (c) => [matches(c['f1']!, c['f0']!)]);

    // A field asks for its marker each time it is drawn, and for a message each time it is worded.
    const [drawn, worded] = [[], []] as [string[], string[]];
    const messages = {
      'ui.requiredMarker': ({ label }: MessageContext<unknown>) => (drawn.push(label), '*'),
      required: ({ label }: MessageContext<unknown>) => (
        worded.push(label),
        `${label} is required`
      ),
    };
    const { user } = await render(
      `<form [formGroup]="form" [fwSubmit]="save"><fw-error-summary />
      @for (name of names; track name) {<fw-text-field [label]="name" [formControlName]="name" />}<button>Go</button>
    </form>`,
      { form, names, save: vi.fn() },
      { providers: [provideFieldwork({ messages })] },
    );
    if (open) await user.click(button('Go'));
    expect(summary()).toHaveLength(open ? 30 : 0);
    await user.click(input('f0'));

    drawn.length = worded.length = 0;
    await user.keyboard('a');
    expect([[...new Set(drawn)], worded]).toEqual([['f0', 'f1'], []]);
  },
);
