"use strict";

// The search shows the entries that have all its words. Following a link ends it.
addEventListener("DOMContentLoaded", () => {
  const bar = document.createElement("div");
  bar.id = "search";
  bar.innerHTML = '<input type="search" aria-label="Search" ' +
    'placeholder="Search: a number, an id or a word"><output></output>';
  document.body.prepend(bar);
  const [input, count] = bar.children;
  const entries = [...document.querySelectorAll(".claim")].map((node) => {
    const heading = node.querySelector("p").cloneNode(true);
    heading.querySelectorAll("br").forEach((gap) => gap.replaceWith(" "));
    return { node, text: heading.textContent.toLowerCase() };
  });
  const search = () => {
    const words = input.value.toLowerCase().split(/\s+/).filter(Boolean);
    let found = 0;
    for (const { node, text } of entries)
      found += node.classList.toggle("found", words.every((word) => text.includes(word)));
    document.body.classList.toggle("searching", words.length > 0);
    count.value = words.length > 0 ? `${found} found` : "";
  };
  input.addEventListener("input", search);
  addEventListener("click", (event) => {
    if (event.target.closest("a[href]") && input.value) {
      input.value = "";
      search();
    }
  });
});
