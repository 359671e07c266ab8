// Object instances and their owners. The executive searches and pages them, so their number does not matter here.

import { h } from "./dom.js";
import { className, count, visible, whole } from "./format.js";
import { card, empty, federateLink, muted, name, pill, searchBox, table, toTop } from "./parts.js";
import { link, linkHere, place } from "./place.js";

const PAGE = 50;
const NAMED_ATTRIBUTES = 3;

/** The parameter "pages" has the starts of the pages so far, which leads back as well. */
const starts = () => place().pages?.split(".") ?? [];

export function needs({ federation, search, class: objectClass, owner }) {
  return [["objects", { federation, search, class: objectClass, owner, after: starts().at(-1), limit: PAGE }]];
}

export function render({ status, data: [{ value: page, failure }] }) {
  const { search, class: objectClass, owner } = place();
  const filter = (key, words) =>
    h("a.chip", { href: linkHere({ [key]: undefined, pages: undefined }), title: "Remove this filter" }, words, " ×");
  const tools = [
    objectClass !== undefined && filter("class", ["Class ", name(className(objectClass))]),
    owner !== undefined && filter("owner", ["Owner ", name(owner)]),
  ];
  const filtered = [search, objectClass, owner].some((each) => each !== undefined);
  const aside = [h("span.chips", null, tools), searchBox("Search name, class or owner")];
  if (page === null) {
    return card("Object instances", aside, empty(failure?.message ?? "Searching…"));
  }
  const columns = [
    { title: "Name", cell: (object) => [name(object.name), object.deleted && [" ", pill("free", "deleted")]] },
    { title: "Class", cell: (object) => classLink(object.objectClass) },
    { title: "Owners", cell: (object) => h("span.chips", null, object.owners.map((each) => owned(each, object))) },
    { title: "Known to", numeric: true, cell: (object) => whole(object.knownTo) },
    { title: "Handle", numeric: true, cell: (object) => muted(object.handle) },
  ];
  const none = filtered || starts().length > 0 ? "No instance matches." : "No instance is registered.";
  const content = page.objects.length > 0 ? table(columns, page.objects) : empty(none);
  return card("Object instances", aside, content, pager(page, filtered ? null : status.objects));
}

function classLink(objectClass) {
  return h("a", { href: link("model", { class: objectClass }) }, name(className(objectClass)));
}

function owned({ federate, attributes }, object) {
  const few = attributes.length <= NAMED_ATTRIBUTES;
  const what = few ? attributes.map(visible).join(", ") : count(attributes.length, "attribute");
  return h(
    "span.owned",
    { title: attributes.map(visible).join("\n") },
    federate === null ? h("span.chip.nobody", null, "no federate") : federateLink(federate),
    muted(object.owners.length === 1 ? "all attributes" : what),
  );
}

function pager({ objects, next }, total) {
  const first = starts().length * PAGE;
  const step = (words, pages) => pages === null
    ? h("button.small", { disabled: true }, words)
    : h("a.button.small", { href: linkHere({ pages: pages.join(".") || undefined }), onclick: toTop }, words);
  const range = objects.length > 0 && `${whole(first + 1)} to ${whole(first + objects.length)}`;
  return h(
    "footer.pager",
    null,
    h("span", null, range, range && total !== null && ` of ${whole(total)}`),
    step("Previous", first > 0 ? starts().slice(0, -1) : null),
    step("Next", next === null ? null : [...starts(), next]),
  );
}
