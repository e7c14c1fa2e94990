// Inline and not a module, so that it runs even where the app's script cannot.
if (location.protocol === "file:") {
  document.documentElement.dataset.trouble = "disk";
  addEventListener("DOMContentLoaded", () => {
    document.querySelector("#from-disk a")?.setAttribute("href", `qitaa.html${location.hash}`);
  });
} else {
  addEventListener(
    "error",
    () => {
      if (!document.documentElement.dataset.started) document.documentElement.dataset.trouble = "load";
    },
    true,
  );
}
addEventListener("click", ({ target }) => {
  if (target instanceof Element && target.id === "reload") location.reload();
});
