import {
  computed,
  Directive,
  effect,
  forwardRef,
  inject,
  Injector,
  input,
  inputBinding,
  isSignal,
  untracked,
  ViewContainerRef,
  type ComponentRef,
} from '@angular/core';
import { FormControlDirective, NgControl } from '@angular/forms';
import { injectText } from 'ngx-fieldwork';
import {
  MODE,
  sameItems,
  type CellField,
  type Drawing,
  type TextFor,
} from 'ngx-fieldwork/internal';

/** Angular's `[formControl]`, made standalone so that it can go on a component created in code. */
@Directive({ providers: [{ provide: NgControl, useExisting: forwardRef(() => Binding) }] })
class Binding extends FormControlDirective {}

/** Creates the component of one field, list or wizard. */
@Directive({ selector: '[fwOutlet]' })
export class Outlet {
  readonly fwOutlet = input.required<Drawing | undefined>();

  readonly #container = inject(ViewContainerRef);
  readonly #text = injectText() as TextFor;
  readonly #inputs = computed(() => ({
    ...this.fwOutlet()?.type?.inputs,
    ...this.fwOutlet()?.inputs(this.#text),
  }));
  /** The component is made anew only for a change of these. Otherwise it is given the new inputs. */
  readonly #essentials = computed(
    () => {
      const { type, control, isLocked } = this.fwOutlet() ?? {};
      return [type, control, isLocked, ...Object.keys(this.#inputs())];
    },
    { equal: sameItems },
  );

  constructor() {
    effect((onCleanup) => {
      this.#essentials();
      const created = untracked(() => this.#create(this.fwOutlet()));
      onCleanup(() => created?.destroy());
    });
  }

  #create(drawing: Drawing | undefined): ComponentRef<unknown> | undefined {
    if (!drawing?.type) return undefined;
    const { type, control, isLocked } = drawing;
    const injector = isLocked ? lockedInside(this.#container.injector) : undefined;
    if (type.createArray || !control) {
      // Until it is destroyed, it may be asked for an input that is no longer there.
      const latest = (): Drawing => this.fwOutlet() ?? drawing;
      const bindings = [inputBinding('inputs', this.#inputs), inputBinding('drawing', latest)];
      return this.#container.createComponent(type.component, { injector, bindings });
    }

    const bind = (name: string): ReturnType<typeof inputBinding> =>
      inputBinding(name, () => {
        const value = this.#inputs()[name];
        return isSignal(value) ? value() : value;
      });
    const names = Object.keys(this.#inputs());
    const added = Object.entries(type.directives ?? {})
      .filter(([name]) => names.includes(name))
      .map(([name, directive]) => ({ type: directive, bindings: [bind(name)] }));
    return this.#container.createComponent(type.component, {
      injector,
      bindings: names.filter((name) => !type.directives?.[name]).map(bind),
      directives: [
        { type: Binding, bindings: [inputBinding('formControl', () => control)] },
        ...added,
      ],
    });
  }
}

/** Does for one component what `fwMode="readonly"` does, and leaves view mode as it is. */
function lockedInside(parent: Injector): Injector {
  const outer = parent.get(MODE, null);
  const mode = { isLocked: () => true, join: (field: CellField) => outer?.join(field) };
  return Injector.create({ parent, providers: [{ provide: MODE, useValue: mode }] });
}
