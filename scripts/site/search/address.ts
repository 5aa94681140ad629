// Runs in the browser: keeps a form in the page's address, for Back, a reload and a shared link.

type Field = HTMLInputElement | HTMLSelectElement;

/** Calls `show` now, and whenever the form or the address changes. */
export function keepInAddress(form: HTMLFormElement, show: () => void): void {
  const fields = [...form.querySelectorAll<Field>("input[name], select[name]")];
  const restore = (): void => {
    const query = new URLSearchParams(location.search);
    for (const field of fields) {
      field.value = query.get(field.name) ?? "";
    }
    show();
  };
  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("input", () => {
    const address = new URL(location.href);
    const filled = fields.filter(({ value }) => value).map(({ name, value }) => [name, value]);
    address.search = String(new URLSearchParams(filled));
    history.replaceState(null, "", address);
    show();
  });
  addEventListener("popstate", restore);
  restore();
}
