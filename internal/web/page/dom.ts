/** The page as it was loaded, from which copies are saved. */
export const pristine = document.documentElement.cloneNode(true) as HTMLElement;

export function element<T extends HTMLElement>(id: string, type: new () => T): T {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`the page lacks #${id}`);
  return found;
}

export const part = (id: string) => element(id, HTMLElement);

/** Words from a link, lesson or file enter the document only as text, through this. */
export function write(where: string | Element, text: string) {
  const target = typeof where === "string" ? part(where) : where;
  if (target.textContent !== text) target.textContent = text;
}
