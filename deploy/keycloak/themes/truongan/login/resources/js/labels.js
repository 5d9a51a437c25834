// On Keycloak's pages for one-time passwords, some labels name no field, so a screen reader cannot tell what to type.
document.addEventListener("DOMContentLoaded", () => {
  for (const label of document.querySelectorAll(".pf-v5-c-form__group label")) {
    const input = label.closest(".pf-v5-c-form__group").querySelector("input[id]");
    if (input && !label.control) {
      label.htmlFor = input.id;
    }
  }
});
