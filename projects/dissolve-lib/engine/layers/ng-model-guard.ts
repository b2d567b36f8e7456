import { ɵgetDirectives as getDirectives } from '@angular/core';
import { nextMicrotask } from 'dissolve-lib/util';

// An `NgForm` knows its controls by name. While two views are in the page, fields of the same name
// would share one control, and the view that is destroyed would take it away from the other.
// The directives are found by their shape, so that an app needs no `@angular/forms`.

const FORMS = 'form,ng-form,[ngForm]';
/** Angular's forms put one of these on the element of each control and group. */
const FIELDS = '.ng-untouched,.ng-touched';

/** What is used of `NgForm`. Each method takes effect in a microtask. */
type NgForm = Record<`${'add' | 'remove'}${'Control' | 'FormGroup'}`, (field: Field) => void>;

/** What is used of `NgModel` and `NgModelGroup`. */
interface Field {
  name: string;
  readonly control: unknown;
  readonly formDirective: NgForm | null;
  readonly options?: { readonly standalone?: boolean };
}

/** Takes the `ngModel` fields of a view out of the form round it, and back. */
export class NgModelGuard {
  readonly #view: HTMLElement;
  readonly #left = new Map<Field, { readonly form: NgForm; readonly element: Element }>();

  constructor(view: HTMLElement) {
    this.#view = view;
  }

  /** `areNew`: its fields have just been rendered, and so are about to join the form. */
  leave(areNew = false): void {
    const fields = this.#fields().filter(([field]) => !Object.hasOwn(field, 'formDirective'));
    // Inner fields go first, while their group can still be found.
    for (const [field, element] of fields.reverse()) {
      const form = field.formDirective!;
      const { name, control } = field;
      this.#left.set(field, { form, element });
      // Joining cannot be called off. Under another name it disturbs no field in view.
      if (areNew) field.name += '--dormant';
      form[isGroup(field) ? 'removeFormGroup' : 'removeControl'](field);
      if (areNew) afterRegistrations(() => (field.name = name));

      const closed = Object.create(form);
      closed.getFormGroup = () => control;
      closed.addControl = closed.addFormGroup = () => undefined;
      // A field that is destroyed does not come back.
      closed.removeControl = closed.removeFormGroup = (gone: Field) => this.#left.delete(gone);
      Object.defineProperty(field, 'formDirective', { value: closed, configurable: true });
    }
  }

  rejoin(stays: (element: Element) => boolean): void {
    for (const [field, { form, element }] of [...this.#left].reverse()) {
      if (stays(element)) continue;
      this.#left.delete(field);
      Reflect.deleteProperty(field, 'formDirective');
      form[isGroup(field) ? 'addFormGroup' : 'addControl'](field);
    }
  }

  /** In the order of the DOM. Those of a form inside the view stay in it. */
  #fields(): [Field, Element][] {
    const view = this.#view;
    const outerForm = view.parentElement?.closest(FORMS);
    const elements = outerForm ? [view, ...Array.from(view.querySelectorAll(FIELDS))] : [];
    return elements
      .filter((element) => element.closest(FORMS) === outerForm)
      .flatMap((element) => fieldsOn(element).map((field): [Field, Element] => [field, element]));
  }
}

/** The public `getDebugNode` would do, but adds 1.7 kB more to an app. */
function fieldsOn(element: Element): Field[] {
  // Of the two kinds of form, only `NgForm` has `controls`. A reactive one keeps its controls.
  return (getDirectives(element) as Field[]).filter(
    (field) =>
      'controls' in (field.formDirective ?? {}) && field.name && !field.options?.standalone,
  );
}

function isGroup(field: Field): boolean {
  return !('viewToModelUpdate' in field);
}

/** Runs after the form's own microtasks, including those for the rest of the view. */
function afterRegistrations(work: () => void): void {
  nextMicrotask().then(nextMicrotask).then(work);
}
