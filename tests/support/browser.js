"use strict";

// Appended to the report, which a page of that width holds in a frame. It posts what went wrong.
addEventListener("load", () => {
  const faults = [];
  const expect = (holds, what) => holds || faults.push(what);
  const all = (selector) => [...document.querySelectorAll(selector)];
  const shown = () => all(".claim").filter((entry) => entry.offsetParent !== null);
  const fits = () => document.documentElement.scrollWidth <= innerWidth;
  const input = document.querySelector("#search input");
  const search = (words) => {
    input.value = words;
    input.dispatchEvent(new Event("input"));
  };

  expect(fits(), "the page is wider than the window");
  expect(all("details").length > 0 && all("details[open]").length === 0, "no folded proofs");
  all("details").forEach((proof) => (proof.open = true));
  expect(fits(), "an open proof is wider than the window");

  const target = (link) => link.getAttribute("href") || link.getAttribute("xlink:href");
  for (const place of ["svg a", "math a", "nav a"])
    expect(all(place).length > 0, `no link in ${place}`);
  for (const link of all("a").filter(target))
    expect(document.getElementById(target(link).slice(1)), `${target(link)} leads nowhere`);
  expect(performance.getEntriesByType("resource").length === 0, "the page fetches something");

  const entries = shown().length;
  const id = document.querySelector(".claim a[id] code").textContent;
  search(id.toUpperCase());
  expect(shown().length < entries && shown()[0].textContent.includes(id), "the search missed");
  shown()[0].querySelector("a[href]").dispatchEvent(new Event("click", { bubbles: true }));
  expect(shown().length === entries, "a link did not end the search");
  search("no such words");
  expect(shown().length === 0, "the search found too much");

  parent.postMessage(`${innerWidth} px: ${[...new Set(faults)].join("; ") || "passed"}`, "*");
});
