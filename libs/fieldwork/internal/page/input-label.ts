import { signal } from '@angular/core';
import { bump } from '../state/signals';

const INPUT = 'input:not([type=hidden]),select,textarea,[contenteditable],[role][tabindex]';
const GROUP = 'fieldset,[role=radiogroup],[role=group]';
/** What may stand in a label and is no part of the name. */
const ASIDE = `${INPUT},button,small,[aria-hidden=true],[hidden],.material-icons,.fw-errors`;

const changes = /* @__PURE__ */ signal(0);
let observer: MutationObserver | undefined;

/** The element that stands for a widget to assistive technology: itself, or its first input. */
export function inputIn(widget: HTMLElement): HTMLElement | null {
  return widget.matches(INPUT) ? widget : widget.querySelector(INPUT);
}

/**
 * What the page calls an input that is not the kit's. It is read again when the text changes, as it
 * does with the language. Reactive.
 */
export function labelOfInput(widget: HTMLElement): string | undefined {
  changes();
  const isRadio = widget.matches('[type=radio]');
  const named = (isRadio && widget.closest<HTMLElement>(GROUP)) || widget;
  // A radio's own label names an option, as does that of one among a widget's many inputs.
  const inner = named.querySelectorAll(INPUT).length === 1 && inputIn(named);
  const field = named.closest('mat-form-field');
  return (
    textOf(field?.querySelector('mat-label')) ||
    (!named.matches('[type=radio]') && ownName(named)) ||
    (inner && ownName(inner)) ||
    textOf(labelBefore(field ?? named)) ||
    textOf(columnHeaderOf(named)) ||
    attributeOf(inner || named, 'placeholder') ||
    undefined
  );
}

/** The text of a label or header, without its marks. Reactive. */
export function textOf(element: Element | null | undefined): string {
  if (!element) return '';
  follow(element);
  return wordsIn(element)
    .replace(/\s+/g, ' ')
    .replace(/^[ *]+|[ *:：]+$/g, '');
}

function ownName(element: HTMLElement): string {
  const root = element.getRootNode() as ParentNode;
  const referred = (element.getAttribute('aria-labelledby')?.match(/[^\s"\\]+/g) ?? [])
    .map((id) => root.querySelector(`[id="${id}"]`))
    // A select may name its own value too.
    .filter((part) => !element.contains(part) || element.matches(GROUP));
  const label = element.closest('label') ?? (element.id ? labelFor(element.id, element) : null);
  return (
    referred.map(textOf).join(' ').trim() ||
    // What shows comes first. Some selects put their value in `aria-label`.
    textOf(label ?? element.querySelector(':scope > legend')) ||
    attributeOf(element, 'aria-label')
  );
}

/** The nearest one, since rows often repeat an id. */
function labelFor(id: string, scope: Element | null): Element | null {
  return (
    scope &&
    (scope.querySelector(`label[for=${JSON.stringify(id)}]`) ?? labelFor(id, scope.parentElement))
  );
}

/** A label that only stands before its input, or before a wrapper of it, and is tied to nothing. */
function labelBefore(element: Element | null, levels = 3): Element | undefined {
  const before = element?.previousElementSibling;
  if (!element || !levels) return undefined;
  if (before?.matches('label,mat-label') && !(before as HTMLLabelElement).control) return before;
  if (before && inputIn(before as HTMLElement)) return undefined;
  // An asterisk or a hint may stand between the two.
  return before?.matches('span,small,br')
    ? labelBefore(before, levels)
    : labelBefore(element.parentElement, levels - 1);
}

function columnHeaderOf(element: Element): Element | undefined {
  const cell = element.closest('td');
  const headers = cell?.closest('table')?.tHead?.lastElementChild?.children;
  // Where a cell spans columns, an index would name the wrong one.
  const isAligned = headers?.length === cell?.parentElement?.children.length;
  return cell && isAligned ? headers?.[cell.cellIndex] : undefined;
}

function attributeOf(element: Element, name: string): string {
  const text = element.getAttribute(name)?.trim() ?? '';
  if (text) follow(element);
  return text;
}

function wordsIn(parent: Node): string {
  return [...parent.childNodes]
    .map((node) => {
      if (node instanceof Text) return node.data;
      return node instanceof Element && !node.matches(ASIDE) ? wordsIn(node) : '';
    })
    .join('');
}

/** An observer keeps no element alive, so this needs no undoing. */
function follow(element: Element): void {
  (observer ??= new MutationObserver(() => bump(changes))).observe(element, {
    subtree: true,
    childList: true,
    characterData: true,
    attributeFilter: ['aria-label', 'placeholder'],
  });
}
