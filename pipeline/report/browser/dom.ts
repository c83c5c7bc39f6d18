/** The element that the page's template is known to hold. */
export function find<Found extends Element = HTMLElement>(selector: string, within: ParentNode = document): Found {
  const found = within.querySelector<Found>(selector);
  if (!found) throw new Error(`The page has no ${selector}.`);
  return found;
}

export type Field = HTMLInputElement | HTMLSelectElement;

export function fieldsOf(form: HTMLFormElement): Field[] {
  return [...form.querySelectorAll<Field>("input[name], select[name]")];
}

/** Fills a form from the page's address, so that a filter or a duty can be sent as a link. */
export function readQuery(form: HTMLFormElement): void {
  const query = new URLSearchParams(location.search);
  if (query.size > 0) for (const field of fieldsOf(form)) field.value = query.get(field.name) ?? "";
}

export function writeQuery(form: HTMLFormElement): void {
  const url = new URL(location.href);
  const filled = fieldsOf(form).filter(({ value }) => value !== "");
  url.search = new URLSearchParams(filled.map(({ name, value }) => [name, value])).toString();
  history.replaceState(null, "", url);
}
