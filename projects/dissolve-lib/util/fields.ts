import { elementsIn, parentOf, unmasked } from './elements';

/** Angular's forms put one of these on the element of each control, group and form. */
const ANGULAR = '.ng-untouched,.ng-touched';
const CONTROLS = 'input,select,textarea,output,button';
const BUTTONS = 'button,[type=button],[type=submit],[type=reset],[type=image]';

/** Whether a native form round it would own it. */
export function isControl(element: Element): boolean {
  const { formAssociated } = element.constructor as { formAssociated?: boolean };
  return !!formAssociated || unmasked(element).matches(CONTROLS);
}

/** Whether some elements are, or contain, anything that holds a value for a form. */
export function hasFields(roots: readonly HTMLElement[]): boolean {
  return roots
    .flatMap(elementsIn)
    .some((one) => unmasked(one).matches(ANGULAR) || (isControl(one) && !one.matches(BUTTONS)));
}

export function isInForm(element: Element): boolean {
  const parent = parentOf(element);
  return !!parent && (unmasked(parent).matches(`form,${ANGULAR}`) || isInForm(parent));
}
