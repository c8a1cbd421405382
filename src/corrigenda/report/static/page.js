"use strict";
// The filters. Without this script the page shows everything.
//
// An element's data-paper, data-kind or data-verdict lists the choices under which it is shown.
// One with data-holds is shown while something that matches that selector is shown inside it.

const form = document.getElementById("filters");
const selects = [...form.querySelectorAll("select")];
const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const isShown = (element) => !element.closest("[hidden], .aside");
const openedByFilter = new Set();

function fits(element) {
  return selects.every(({ name, value }) => {
    const choices = element.dataset[name];
    return !value || choices === undefined || choices.split(" ").includes(value);
  });
}

function filter() {
  for (const element of all("[data-paper], [data-kind], [data-verdict], [data-holds]")) {
    // A table keeps its printed shape, so its other cells only step back.
    if (element.matches("td")) element.classList.toggle("aside", !fits(element));
    else element.hidden = !fits(element);
  }
  for (const holder of all("[data-holds]").reverse()) {
    holder.hidden ||= !all(holder.dataset.holds, holder).some(isShown);
  }
  for (const fold of openedByFilter) fold.open = false;
  openedByFilter.clear();
  if (form.elements.kind.value || form.elements.verdict.value) {
    for (const fold of all("details[data-holds]:not([open])").filter(isShown)) {
      fold.open = true;
      openedByFilter.add(fold);
    }
  }
  const checks = all(".check");
  const shown = checks.filter(isShown).length;
  const filtering = selects.some((select) => select.value);
  form.querySelector("output").value = filtering ? `${shown} of ${checks.length} checks` : "";
  document.getElementById("nothing").hidden = shown > 0 || !filtering;
}

// A link must arrive even if its target is filtered out or folded away.
function reveal(fragment) {
  const target = document.getElementById(fragment.slice(1));
  if (!target) return;
  if (!isShown(target)) {
    form.reset();
    filter();
  }
  for (let fold = target; (fold = fold.closest("details")); fold = fold.parentElement) {
    fold.open = true;
  }
  target.scrollIntoView();
}

form.hidden = false;
form.addEventListener("change", () => {
  filter();
  // The summary is never filtered, so go to the top of what is.
  const { bottom } = document.getElementById("summary").getBoundingClientRect();
  scrollBy(0, bottom - form.closest("nav").offsetHeight);
});
addEventListener("hashchange", () => reveal(location.hash));
addEventListener("click", (event) => {
  const link = event.target.closest('a[href^="#"]');
  if (link?.hash === location.hash) reveal(link.hash);
});
reveal(location.hash);
