// A form is sent once, however often its button is clicked. Coming back to its page makes it usable again.

document.addEventListener("submit", (event) => {
  if (event.target.hasAttribute("aria-busy")) {
    event.preventDefault();
  }
  event.target.setAttribute("aria-busy", "true");
});

window.addEventListener("pageshow", () => {
  document.querySelectorAll("form[aria-busy]").forEach((form) => form.removeAttribute("aria-busy"));
});
